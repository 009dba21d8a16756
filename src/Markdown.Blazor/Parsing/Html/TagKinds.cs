using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Parsing.Html;

internal enum TagKind
{
    Html,

    /// <summary>A registered component.</summary>
    Component,

    /// <summary>A tag that a plugin will replace, such as a slot.</summary>
    Claimed,
    Unknown,
}

/// <summary>What a tag's name stands for.</summary>
internal static class TagKinds
{
    public static TagKind Of(string name, MarkdownProcessor processor)
    {
        if (processor.Syntax.IsClaimed(name) && (!processor.Syntax.IsSection(name) || IsSection(name, processor))) return TagKind.Claimed;
        if (processor.Components.FindTag(name) is not null) return TagKind.Component;
        if (processor.Syntax.IsClaimedByRule(name)) return TagKind.Claimed;
        return ComponentName.IsHtmlSpelling(name) ? TagKind.Html : TagKind.Unknown;
    }

    public static bool IsSection(string name, MarkdownProcessor processor) =>
        processor.Syntax.IsSection(name) && processor.Components.FindTag(name) is null;

    /// <summary>Whether the tag holds Markdown for a component or a plugin, and may hold blocks.</summary>
    public static bool IsCall(string name, MarkdownProcessor processor) =>
        Of(name, processor) is TagKind.Component or TagKind.Claimed && !processor.Syntax.TextTags.Contains(name);

    public static bool SameName(string left, string right) => ComponentName.Comparer.Equals(left, right);

    /// <summary>Whether CommonMark would not take the name for a tag's.</summary>
    public static bool IsBeyondHtml(string name) => name.AsSpan().ContainsAny('_', '.');

    /// <summary>The parameter that a direct child of a component fills: <c>Header</c>, or <c>Card.Header</c> in a <c>Card</c>.</summary>
    public static ParameterSchema? FindFragment(string name, Registration? owner, MarkdownProcessor processor)
    {
        var dot = name.LastIndexOf('.');
        var namesOwner = dot > 0 && processor.Components.FindTag(name[..dot]) == owner;
        return owner?.FindFragment(namesOwner ? name[(dot + 1)..] : name);
    }
}
