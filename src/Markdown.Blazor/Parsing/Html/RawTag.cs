using MarkdownBlazor.Security.Tokens;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>A start or end tag in the source.</summary>
/// <param name="Name">The name as written.</param>
/// <param name="Typed">The whole tag as written.</param>
/// <param name="Span">Where it stands.</param>
internal sealed record RawTag(string Name, string Typed, SourceSpan Span)
{
    public const int MaxAttributes = HtmlTokenizer.MaxAttributes;

    public ImmutableArray<NodeAttribute> Attributes { get; init; } = [];

    public ValueHabits Habits { get; init; }

    public bool IsEnd { get; init; }

    public bool IsSelfClosing { get; init; }

    /// <summary>Whether it directly follows a letter or digit, as in <c>List&lt;Card&gt;</c>.</summary>
    public bool FollowsWord { get; init; }

    /// <summary>Whether it has lines of its own, outside any paragraph.</summary>
    public bool IsBlock { get; init; }

    /// <summary>
    /// For a tag in Markdown's running text, the characters on either side of it. They are line feeds at that text's ends.
    /// </summary>
    public (char Before, char After)? Neighbours { get; init; }
}
