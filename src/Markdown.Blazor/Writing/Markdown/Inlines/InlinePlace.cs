namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>What stands around a stretch of running text.</summary>
internal enum InlineHost
{
    /// <summary>Lines of its own.</summary>
    Paragraph,

    /// <summary>One line, after its number signs.</summary>
    Heading,

    Cell,

    /// <summary>One line, in square brackets.</summary>
    Label,

    /// <summary>One line, after a tag or a caption's trigger.</summary>
    Line,
}

/// <summary>Where running text is written, which decides what could be misread in it.</summary>
internal readonly record struct InlinePlace(InlineHost Host)
{
    public bool StartsItem { get; init; }

    public bool StartsQuote { get; init; }

    /// <summary>Whether three backticks could open a fence, although the text has only one line.</summary>
    public bool MayOpenFence { get; init; }

    /// <summary>Whether the same paragraph or heading goes on with text that is written apart from this.</summary>
    public bool IsContinued { get; init; }

    /// <summary>A caption's trigger that would count on the first line.</summary>
    public string? FirstLineTrigger { get; init; }

    /// <summary>A caption's trigger that would count on any line.</summary>
    public string? Trigger { get; init; }
}

/// <param name="Text">The Markdown.</param>
/// <param name="StartsBlock">Whether a tag at its start would be read as a block, were it written as a paragraph.</param>
internal readonly record struct InlineText(string Text, bool StartsBlock);
