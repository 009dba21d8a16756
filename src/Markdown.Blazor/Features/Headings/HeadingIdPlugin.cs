using System.Globalization;
using System.Text;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Headings;

/// <summary>Gives headings the ids that GitHub gives them, so that links written for it work.</summary>
internal sealed class HeadingIdPlugin() : MarkdownPlugin("heading-ids", PluginStage.Compile, PluginScope.Node)
{
    private const int ShortHeading = 96;

    internal override ConstructSet? Subjects => ConstructSet.WithId | Construct.Heading;

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        DuplicateIds.Check(nodes, context);
        if (nodes is [ElementNode { Construct: Construct.Heading, Children: [TextNode] } only] && !nodes.Hold(ConstructSet.Data))
            return AddId(only, isInBranch: false, context);

        return nodes.Hold(Construct.Heading) ? AddIds(nodes, InBranches(nodes), context) : nodes;
    }

    /// <summary>These get their numbers when they show, so that a hidden heading changes the id of no other.</summary>
    private static HashSet<object>? InBranches(Nodes nodes)
    {
        if (!nodes.Hold(ConstructSet.Data)) return null;
        var headings = new List<ParentNode>();
        foreach (var branch in nodes.Find(ConstructSet.Data)) branch.Children.Find(Construct.Heading, headings);
        return new(headings, ReferenceEqualityComparer.Instance);
    }

    private static Nodes AddIds(Nodes nodes, HashSet<object>? inBranches, PluginContext context) =>
        nodes.Rewrite<ElementNode>(Construct.Heading, heading => AddId(heading, inBranches?.Contains(heading) == true, context));

    private static Nodes AddId(ElementNode heading, bool isInBranch, PluginContext context)
    {
        if (heading.GetAttribute("id") is { } own)
        {
            if (!isInBranch && context.UniqueId(own, heading.Span) != own) DuplicateIds.Report(heading, own, context);
            return [heading];
        }
        var isPlain = heading.Children is [TextNode] or [ElementNode { Construct: Construct.InlineCode, Info: null, Children: [TextNode] }];
        var content = isPlain ? heading.Children : WhatShows(heading.Children, context);
        var words = NodeText.Of(content);

        // Only the heading's own edges are trimmed, and an unregistered tag leaves nothing there. The space beside an image gives a hyphen,
        // as on GitHub.
        var slug = string.IsNullOrWhiteSpace(words)
            ? ""
            : Slug(words.AsSpan(EdgeSpace(content, fromEnd: false)..^EdgeSpace(content, fromEnd: true)));
        if (slug.Length == 0) slug = "section";
        else if (DomNames.IsBlazorId(slug)) slug += "-section";
        return [heading.WithAttribute("id", isInBranch ? slug : context.UniqueId(slug, heading.Span), isTrusted: true)];
    }

    private static Nodes WhatShows(Nodes content, PluginContext context) => content
        .Rewrite<ElementNode>(Construct.FootnoteCall, static _ => [])
        .Rewrite<ElementNode>(static element => [element.Info is TypedName typed ? new TextNode(typed.Name) : element])
        .Rewrite<DirectiveNode>(Construct.Directive, unhandled => context.AsTyped(unhandled, unhandled.Form))
        .RemoveAll(static node => node is ElementNode { Children.IsEmpty: true } unknown && !unknown.Tag.Has(TagTraits.Html));

    private static int EdgeSpace(Nodes content, bool fromEnd) =>
        content[fromEnd ? ^1 : 0] is TextNode { Value: var text }
            ? text.Length - (fromEnd ? text.AsSpan().TrimEnd() : text.AsSpan().TrimStart()).Length
            : 0;

    /// <summary>The invariant culture has no lower case for the dotted capital I, so Unicode's is written out.</summary>
    private static string Slug(ReadOnlySpan<char> text)
    {
        var slug = text.Length <= ShortHeading ? stackalloc char[2 * ShortHeading] : new char[2 * text.Length];
        var length = 0;
        foreach (var rune in text.EnumerateRunes())
        {
            if (rune.Value is >= 'a' and <= 'z') slug[length++] = (char)rune.Value;
            else if (rune.Value is >= 'A' and <= 'Z') slug[length++] = (char)(rune.Value - 'A' + 'a');
            else if (rune.Value is ' ' or '-') slug[length++] = '-';
            else if (rune.Value == '\u0130')
            {
                slug[length++] = 'i';
                slug[length++] = '\u0307';
            }
            else if (IsKept(rune)) length += Rune.ToLowerInvariant(rune).EncodeToUtf16(slug[length..]);
        }
        return slug[..length].ToString();
    }

    /// <summary>Letters in circles and squares are symbols by their category, but Unicode also counts them as alphabetic.</summary>
    private static bool IsKept(Rune rune) =>
        Rune.GetUnicodeCategory(rune) is <= UnicodeCategory.LetterNumber or UnicodeCategory.ConnectorPunctuation
        || rune.Value is (>= 0x24B6 and <= 0x24E9) or (>= 0x1F130 and <= 0x1F149) or (>= 0x1F150 and <= 0x1F169)
            or (>= 0x1F170 and <= 0x1F189);
}
