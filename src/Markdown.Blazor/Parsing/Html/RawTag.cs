using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>A start or end tag in the source.</summary>
/// <param name="Name">The name as written.</param>
/// <param name="Typed">The whole tag as written.</param>
/// <param name="Span">Where it stands.</param>
internal sealed record RawTag(string Name, string Typed, SourceSpan Span)
{
    /// <summary>No real tag has more, and a bound keeps the checks between attributes cheap.</summary>
    public const int MaxAttributes = 100;

    public ImmutableArray<NodeAttribute> Attributes { get; init; } = [];

    public bool IsEnd { get; init; }

    public bool IsSelfClosing { get; init; }

    /// <summary>Whether it directly follows a letter or digit, as in <c>List&lt;Card&gt;</c>.</summary>
    public bool FollowsWord { get; init; }

    /// <summary>Whether it has lines of its own, outside any paragraph.</summary>
    public bool IsBlock { get; init; }
}

internal enum TagKind
{
    Html,

    /// <summary>A registered component.</summary>
    Component,

    /// <summary>A tag that a plugin will replace, such as a slot.</summary>
    Claimed,
    Unknown,
}

internal static class TagKinds
{
    public static TagKind Of(string name, MarkdownProcessor processor) =>
        processor.Syntax.IsClaimed(name) ? TagKind.Claimed
        : processor.Components.FindTag(name) is not null ? TagKind.Component
        : ComponentName.IsHtmlSpelling(name) ? TagKind.Html
        : TagKind.Unknown;

    public static bool SameName(string left, string right) => ComponentName.Comparer.Equals(left, right);
}
