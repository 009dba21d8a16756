using System.Buffers;
using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Tree;

/// <summary>
/// Writes a block as HTML, but only if a browser is sure to build exactly its nodes from that, on a page and in the template in
/// which Blazor parses a markup frame. That holds for one <see cref="TagTraits.PlainBlock"/> around properly nested
/// <see cref="TagTraits.PlainInline"/> elements and text, because HTML's parser then implies, moves and drops nothing.
/// </summary>
/// <param name="marksElements">Whether each element gets <see cref="StyleMarks.Own"/>.</param>
/// <param name="page">What goes before each link to a fragment. Most views then show the markup as it is.</param>
/// <param name="mayWrite">Refuses the elements that the view must render in another way.</param>
internal sealed class MarkupWriter(bool marksElements, string page, Predicate<ElementNode> mayWrite)
{
    private const int ShortBlock = 4096;

    private static readonly SearchValues<char> SpecialInText = SearchValues.Create("&<>\r\0");
    private static readonly SearchValues<char> SpecialInValue = SearchValues.Create("&<>\r\0\"");

    /// <summary>Room on the stack would be cleared for each block.</summary>
    [ThreadStatic]
    private static char[]? _scratch;

    private readonly string _pageFragment = page + "#";

    public string Page => page;

    public string? TryWrite(ElementNode block)
    {
        if (!block.Tag.Has(TagTraits.PlainBlock) || block.Children.Hold(ConstructSet.BlockElement)) return null;

        // A parser drops the line end that starts a pre.
        if (block.Tag == HtmlTag.Pre && block.Children is [TextNode { Value: [] or ['\n', ..] }, ..]) return null;

        // The handler serves as a string builder that starts in the scratch and grows from a pool.
        var scratch = _scratch ??= new char[ShortBlock];
        var html = new DefaultInterpolatedStringHandler(0, 0, null, scratch);
        var isWritten = TryWrite(ref html, block, isInLink: false);
        var written = html.ToStringAndClear();
        return isWritten ? written : null;
    }

    /// <summary>Returns false for a NUL, which no markup can hold.</summary>
    public static bool TryWriteValue(ref DefaultInterpolatedStringHandler html, string value) => TryEscape(ref html, value, SpecialInValue);

    public static string Unescape(ReadOnlySpan<char> written) => written.ToString()
        .Replace("&lt;", "<", StringComparison.Ordinal)
        .Replace("&gt;", ">", StringComparison.Ordinal)
        .Replace("&quot;", "\"", StringComparison.Ordinal)
        .Replace("&#13;", "\r", StringComparison.Ordinal)
        .Replace("&amp;", "&", StringComparison.Ordinal);

    /// <summary>Gives an attribute's value as the document has it.</summary>
    public string WithoutPage(string name, string value) => IsOnPage(name, value) ? value[page.Length..] : value;

    private static bool TryEscape(ref DefaultInterpolatedStringHandler html, ReadOnlySpan<char> text, SearchValues<char> special)
    {
        while (text.IndexOfAny(special) is >= 0 and var at)
        {
            if (text[at] == '\0') return false;
            html.AppendFormatted(text[..at]);
            html.AppendLiteral(text[at] switch { '&' => "&amp;", '<' => "&lt;", '>' => "&gt;", '"' => "&quot;", _ => "&#13;" });
            text = text[(at + 1)..];
        }
        html.AppendFormatted(text);
        return true;
    }

    private static bool MayHold(HtmlTag parent, HtmlTag child, bool isInLink)
    {
        if (parent == HtmlTag.Tr) return child == HtmlTag.Td || child == HtmlTag.Th;
        return child.Has(TagTraits.PlainInline) && !(isInLink && child == HtmlTag.A);
    }

    /// <summary>The policy has left each name valid, and there once.</summary>
    private bool TryWriteStartTag(ref DefaultInterpolatedStringHandler html, ElementNode element)
    {
        html.AppendFormatted(element.Tag.StartTag.AsSpan(..^1));
        if (marksElements) html.AppendLiteral(" " + StyleMarks.Own);
        foreach (var attribute in element.Attributes)
        {
            // Only a parser makes a custom element of an "is".
            if (attribute.IsParameter || attribute.Is("is")) return false;
            html.AppendLiteral(" ");
            html.AppendLiteral(attribute.Name);
            html.AppendLiteral("=\"");

            // An author's own link to the page could not be told from a fragment afterwards.
            if (attribute is { Name: "href", Value: ['#', ..] }) TryWriteValue(ref html, page);
            else if (IsOnPage(attribute.Name, attribute.Value)) return false;
            if (!TryWriteValue(ref html, attribute.Value)) return false;
            html.AppendLiteral("\"");
        }
        html.AppendLiteral(">");
        return true;
    }

    private bool IsOnPage(string name, string value) => name == "href" && value.StartsWith(_pageFragment, StringComparison.Ordinal);

    private bool TryWrite(ref DefaultInterpolatedStringHandler html, ElementNode element, bool isInLink)
    {
        if (element.IsUnfinished || !mayWrite(element)) return false;
        var tag = element.Tag;
        if (element.Attributes.IsEmpty && !marksElements) html.AppendLiteral(tag.StartTag);
        else if (!TryWriteStartTag(ref html, element)) return false;
        if (tag.Has(TagTraits.Void)) return element.Children.IsEmpty;

        isInLink |= tag == HtmlTag.A;
        foreach (var child in element.Children)
        {
            var isWritten = child switch
            {
                TextNode text => tag != HtmlTag.Tr && TryEscape(ref html, text.Value, SpecialInText),
                ElementNode inner => MayHold(tag, inner.Tag, isInLink) && TryWrite(ref html, inner, isInLink),
                _ => false,
            };
            if (!isWritten) return false;
        }
        html.AppendLiteral(tag.EndTag);
        return true;
    }
}
