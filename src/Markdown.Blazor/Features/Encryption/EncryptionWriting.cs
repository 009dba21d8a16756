using System.Buffers;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Escaping;

namespace MarkdownBlazor.Features.Encryption;

/// <summary>Keeps a marker out of what is written, where it would hide the rest, and knows a stored block when it sees one.</summary>
internal static class EncryptionWriting
{
    private static readonly SearchValues<char> Base64 = SearchValues.Create(Characters.AsciiAlphanumerics + "+/=");

    public static NodeSpelling? UnwrapMarker(ParentNode node) =>
        node is ElementNode { Name: "a" } && IsMarker(node) ? NodeSpelling.As(node.Children) : null;

    public static void Escape(TextEscaper text)
    {
        foreach (var at in text.Find('#'))
        {
            if (text[at - 1] == '(' && text.Text.AsSpan(at).StartsWith(EncryptionMarker.Address)) text.Escape(at);
        }
    }

    /// <summary>No browser runs a script of this type, and base64 cannot end the element.</summary>
    public static bool IsBlock(ElementNode element) => element is
    {
        Name: "script", Construct: Construct.Encrypted, Children: [] or [TextNode],
        Attributes: [{ Name: "type", Value: "application/base64", IsParameter: false, IsTrusted: true }, { Name: "integrity" }],
    } && !element.Children.GetText().AsSpan().ContainsAnyExcept(Base64);

    private static bool IsMarker(ParentNode link) =>
        link.GetAttribute("href") == EncryptionMarker.Address || NodeText.Of(link.Children).Trim() == EncryptionMarker.Address;
}
