namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>The container that a series of blocks is written in.</summary>
internal readonly record struct FlowScope
{
    public ParentNode? Parent { get; init; }

    /// <summary>The marker of the list item that is the container, without its number.</summary>
    public char? ItemMarker { get; init; }

    /// <summary>Whether it is an item of a tight list, where text has no paragraph and a blank line would give it one.</summary>
    public bool IsTight { get; init; }

    /// <summary>The item's attributes, which go before its first text.</summary>
    public string? ItemBraces { get; init; }

    public bool IsQuote { get; init; }

    /// <summary>The trigger that would turn a line of the last paragraph into the quote's caption.</summary>
    public string? QuoteTrigger { get; init; }
}

/// <summary>A block that Markdown can say, ready to be written.</summary>
internal sealed record BlockPlan(Action Write)
{
    /// <summary>Whether it is read as a block straight after a line of text.</summary>
    public bool InterruptsText { get; init; } = true;

    /// <summary>Whether a line of text straight after it would become part of it.</summary>
    public bool TakesNextLine { get; init; }

    public bool IsText { get; init; }

    public bool IsQuote { get; init; }

    /// <summary>The marker of a list. The next list needs another to be a list of its own.</summary>
    public char? ListMarker { get; init; }

    /// <summary>The trigger that would make the next paragraph its caption.</summary>
    public string? Trigger { get; init; }
}
