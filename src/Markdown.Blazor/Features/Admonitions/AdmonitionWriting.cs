using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Blocks;
using MarkdownBlazor.Writing.Markdown.Escaping;

namespace MarkdownBlazor.Features.Admonitions;

/// <summary>Admonitions: as GitHub's alerts where that says all, since more readers know those, and else as directives.</summary>
internal static class AdmonitionWriting
{
    public static NodeSpelling? SpellAlert(ParentNode node, SpellingContext context)
    {
        if (node is not ElementNode { Construct: Construct.Admonition, Info: AdmonitionInfo info } element) return null;

        var head = Split(context.Authored(element), info);
        var folds = element.Name == "details" && info.Type != "details";
        var isGitHubs = info.Type is "note" or "tip" or "important" or "warning" or "caution"
            && head is { Label.IsEmpty: true, Attributes.IsEmpty: true };
        var mayBeDirective = context.Rules.Processor.Uses<AdmonitionPlugin>();
        if (mayBeDirective && !isGitHubs && !folds) return null;

        var sign = element.GetAttribute("open") is null ? "-" : "+";
        var title = head.Label.IsEmpty ? "" : $" {context.WriteLine(head.Label)}";

        // Plain text can go on in the marker's paragraph. Anything else needs a block of its own.
        var blankLine = head.Content.IsEmpty || (title.Length == 0 && StartsWithText(head.Content[0])) ? "" : "\n>";
        var opening = $"> [!{info.Type.ToUpperInvariant()}]{(folds ? sign : "")}{title}{blankLine}";
        string[] copied = head.Attributes.Any(attribute => attribute.Is("title")) ? [] : ["title"];
        return NodeSpelling.Indented(opening, head.Content, "> ") with { Implies = ['.' + info.Type, "open", .. copied] };
    }

    public static ContainerHead? AsContainer(ElementNode element) =>
        element is { Construct: Construct.Admonition, Info: AdmonitionInfo info } ? Split(element, info) : null;

    /// <summary>Keeps a quote from being read as an alert.</summary>
    public static void EscapeMarker(TextEscaper text, AdmonitionOptions options)
    {
        if (!text.Place.StartsQuote || !text.Text.StartsWith("[!", StringComparison.Ordinal)) return;

        var end = text.Text.IndexOf(']');
        if (end > 0 && options.TypeOf(text.Text[2..end]) is not null) text.Escape(0);
    }

    private static bool StartsWithText(MarkdownNode block) =>
        block is ElementNode { Construct: Construct.Paragraph, Children: [TextNode { Value: [var first, ..] }, ..] }
        && !char.IsWhiteSpace(first);

    private static ContainerHead Split(ElementNode admonition, AdmonitionInfo info)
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
        return new(info.Type, title, attributes, label is null ? admonition.Children : admonition.Children[1..]);
    }
}
