using System.Text;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using AngleSharp.Html.Parser.Tokens;
using AngleSharp.Text;

namespace MarkdownBlazor.Import;

/// <summary>
/// Parses HTML within bounds. HTML's own algorithm is quadratic in open tags, and copies unclosed formatting into every later block.
/// </summary>
internal sealed class PageParser(int length)
{
    private const int MaxDepth = 200;
    private const int MostTooDeep = 2_000;
    private const int MostElements = 1_000_000;
    private const int MostAttributes = 200;

    private IElement? _previous;
    private int _tooDeep;
    private int _untilCount = 256;

    /// <summary>Returns null for a page past the bounds.</summary>
    public static IHtmlDocument? Parse(string html)
    {
        var options = new HtmlParserOptions
        {
            MaximumDepth = MaxDepth,
            SkipComments = true,
            OnCreated = new PageParser(html.Length).Watch,
            ShouldEmitAttribute = (ref token, _) => token.Attributes.Count < MostAttributes,
        };
        try
        {
            return new HtmlParser(options).ParseDocument(Clean(html));
        }
        catch (TooComplexException)
        {
            return null;
        }
    }

    /// <summary>The text of a page that cannot be parsed, as one paragraph.</summary>
    public static Nodes TextOf(string html)
    {
        var text = new StringBuilder();
        var isHidden = false;
        using var source = new TextSource(Clean(html));
        foreach (var token in source.Tokenize(new HtmlTokenizerOptions { ShouldEmitAttribute = (ref _, _) => false }))
        {
            if (token is HtmlTagToken { Name: "script" or "style" }) isHidden = token.Type == HtmlTokenType.StartTag;
            if (!isHidden) text.Append(token.Type == HtmlTokenType.Character ? token.Data : " ");
        }
        return Flow.Blocks([Inlines.Text(text.ToString())]);
    }

    /// <summary>Going through UTF-8 replaces lone surrogates.</summary>
    private static string Clean(string html) =>
        (html.AsSpan().ContainsAnyInRange('\uD800', '\uDFFF') ? Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(html)) : html).TrimStart(
            '\uFEFF');

    /// <summary>An element is reported before it has a place, so this looks at the one before.</summary>
    private void Watch(IElement element, TextPosition position)
    {
        var (depth, root) = (0, (INode?)_previous);
        for (; root?.Parent is { } parent; root = parent) depth++;
        _previous = element;
        if (depth >= MaxDepth && ++_tooDeep > MostTooDeep) throw new TooComplexException();
        if (--_untilCount > 0 || root is null) return;

        // The parser's copies are not reported. Counting at growing intervals finds them in linear time.
        var (count, characters) = Count(root);
        if (count > Math.Min(MostElements, 10_000 + length) || characters > 1_000_000 + (length * 10L)) throw new TooComplexException();
        _untilCount = Math.Max(256, count / 32);
    }

    /// <summary>The elements in a node, and the characters in their attributes.</summary>
    private static (int Elements, long Characters) Count(INode node)
    {
        var (elements, characters) = (1, (node as IElement)?.Attributes.Sum(attribute => (long)attribute.Value.Length) ?? 0);
        for (var i = 0; i < node.ChildNodes.Length; i++)
        {
            var inside = node.ChildNodes[i] is IElement child ? Count(child) : default;
            (elements, characters) = (elements + inside.Elements, characters + inside.Characters);
        }
        return (elements, characters);
    }

    private sealed class TooComplexException : Exception;
}
