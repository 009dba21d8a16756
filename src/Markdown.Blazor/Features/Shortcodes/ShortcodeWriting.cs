using MarkdownBlazor.Parsing.Html;

namespace MarkdownBlazor.Features.Shortcodes;

/// <summary>Writes shortcodes back, also those whose name was unknown.</summary>
internal static class ShortcodeWriting
{
    private const string UnknownName = "data-unknown-component";

    public static NodeSpelling? SpellUnknown(ParentNode node) =>
        node is ElementNode { IsTrusted: true } && node.GetAttribute(UnknownName) is { } name
            ? NodeSpelling.As(new ComponentNode(name, CallForm.Shortcode) { Span = node.Span })
            : null;

    /// <summary>A shortcode can also call a name that no tag can have.</summary>
    public static ParentNode? TagHead(ParentNode node, ShortcodeOptions options) =>
        node is ComponentNode call && (call.Form == CallForm.Shortcode || TagScanner.NameOf('<' + call.Name).Length < call.Name.Length)
            ? new ElementNode(options.MatchName) { Attributes = call.Attributes.Insert(0, new("name", call.Name)) }
            : null;

    public static void Configure(MarkdownStorage storage, ShortcodeOptions options)
    {
        storage.TrustAttribute(static (_, attribute) => attribute.Name == UnknownName);
        storage.TrustElement(element =>
            element is { Children.IsEmpty: true, Attributes: [{ Name: UnknownName }] }
            && element.Name.Contains('-')
            && element.Name.Equals(options.TagName, StringComparison.OrdinalIgnoreCase));
    }
}
