using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Admonitions: as GitHub's alerts where that says all, since more readers know those, and else as directives.</summary>
internal static class AdmonitionBlocks
{
    public static bool IsAlert(ElementNode admonition, Dialect dialect) =>
        dialect.Alerts && admonition.Info is AdmonitionInfo { Type: "note" or "tip" or "important" or "warning" or "caution" } info
        && Split(admonition, info) is { Title.IsEmpty: true } parts
        && (parts.Attributes.IsEmpty || (!dialect.Admonitions && dialect.CanAttach(admonition, parts.Attributes)));

    public static BlockPlan? Plan(ElementNode admonition, MarkdownWriter writer)
    {
        if (admonition.Info is not AdmonitionInfo info) return null;
        var (title, attributes, content) = Split(admonition, info);
        if (IsAlert(admonition, writer.Dialect))
            return BlockPlanner.Attach(Alert(info.Type, content, writer), admonition with { Attributes = attributes }, writer);
        return writer.Dialect.Admonitions ? CallBlocks.Container(admonition, info.Type, title, attributes, content, writer) : null;
    }

    private static BlockPlan Alert(string type, Nodes content, MarkdownWriter writer) => new(() => writer.Indented("> ", "> ", () =>
    {
        writer.Output.Write($"[!{type.ToUpperInvariant()}]");

        // Plain text can go on in the marker's paragraph. Anything else needs a block of its own.
        var continues = content is [ElementNode { Construct: Construct.Paragraph, Children: [TextNode { Value: [var first, ..] }, ..] }, ..]
            && !char.IsWhiteSpace(first);
        if (!content.IsEmpty && !continues) writer.Output.Write("");
        writer.Blocks(content);
    }))
    {
        IsQuote = true,
        TakesNextLine = true,
    };

    private static (Nodes Title, ImmutableArray<NodeAttribute> Attributes, Nodes Content) Split(ElementNode admonition, AdmonitionInfo info)
    {
        var label = admonition.Children is [ElementNode { Construct: Construct.Label } first, ..] ? first : null;
        var title = info.HasOwnTitle && label is not null ? label.Children : [];
        var attributes = admonition.Attributes.WithoutClass(info.Type);

        // The parser copies the label into the attribute.
        if (!title.IsEmpty
            && admonition.Name == "div"
            && admonition.GetAttribute("title") is { } copy
            && (copy == NodeText.Of(title) || title.Hold(Construct.FootnoteCall)))
        {
            attributes = attributes.Except("title");
        }
        return (title, attributes, label is null ? admonition.Children : admonition.Children[1..]);
    }
}
