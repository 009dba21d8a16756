namespace MarkdownBlazor;

/// <summary>Says whether a line at the end of a stream must wait, because it would show as something that it is not going to be.</summary>
public delegate bool HoldBackRule(LastLine line);

/// <summary>One of the last two lines of a stream.</summary>
public readonly ref struct LastLine
{
    /// <summary>The line without its quote marks, indent and list markers.</summary>
    public ReadOnlySpan<char> Content { get; internal init; }

    /// <summary>The unfinished line after it, likewise.</summary>
    public ReadOnlySpan<char> Next { get; internal init; }

    /// <summary>Whether its line feed has arrived.</summary>
    public bool IsWhole { get; internal init; }

    /// <summary>Whether it has a list item's marker.</summary>
    public bool StartsItem { get; internal init; }

    /// <summary>The innermost block that is open before it, if that is a plugin's.</summary>
    public SyntaxBlock? Open { get; internal init; }

    internal MarkdownProcessor Processor { get; init; }
}
