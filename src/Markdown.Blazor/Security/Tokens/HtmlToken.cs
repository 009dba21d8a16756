namespace MarkdownBlazor.Security.Tokens;

internal enum HtmlTokenKind
{
    Text,
    StartTag,
    EndTag,

    /// <summary>A tag that the text ends in.</summary>
    UnfinishedTag,

    /// <summary>A comment, or broken markup that a browser makes one of.</summary>
    Comment,

    /// <summary>A doctype or a processing instruction.</summary>
    Declaration,
}

/// <summary>A piece of HTML.</summary>
/// <param name="kind">What it is.</param>
/// <param name="end">The index after it.</param>
internal readonly struct HtmlToken(HtmlTokenKind kind, int end)
{
    public HtmlTokenKind Kind => kind;

    public int End => end;

    /// <summary>A tag's name, as it is written.</summary>
    public string Name { get; init; } = "";

    /// <summary>A tag's attributes, with their names as written. Of two with one name the first counts.</summary>
    public ImmutableArray<NodeAttribute> Attributes { get; init; } = [];

    public bool IsSelfClosing { get; init; }
}
