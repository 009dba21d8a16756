using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Walks a page, and hands each element to the rule for its kind. An unknown element gives its content.</summary>
/// <param name="page">The page.</param>
/// <param name="translate">Gives the words for screen readers.</param>
/// <param name="originals">When a cut-down copy is walked, the page's own elements, which have the true attributes.</param>
internal sealed class HtmlConverter(Page page, Func<string, string> translate, IReadOnlyDictionary<IElement, IElement>? originals = null)
{
    private readonly Footnotes _footnotes = new(page, translate);
    private readonly Headings _headings = new(page);
    private readonly List<string> _openWrappers = [];

    /// <summary>Whether the element is read as one piece, whose parts mean nothing by themselves.</summary>
    public static bool IsConvertedWhole(IElement element) =>
        element.LocalName == "pre" || Lists.IsCheckBox(element) || Formulas.Is(element) || Admonitions.TypeOf(element) is not null;

    public Nodes Convert(IElement? root)
    {
        if (root is null) return [];
        var blocks = _footnotes.AppendTo(Flow.Blocks(Children(root)), note => Flow.Blocks(Children(note)));
        return _headings.ResolveLinks(blocks);
    }

    public IElement OriginalOf(IElement element) => originals?.GetValueOrDefault(element) ?? element;

    public List<MarkdownNode> Children(IElement parent) => Convert(parent.ChildNodes);

    public List<MarkdownNode> Convert(IEnumerable<INode> nodes)
    {
        var result = new List<MarkdownNode>();
        MarkdownNode? latest = null;
        foreach (var node in nodes)
        {
            var start = result.Count;
            if (node is IText text) result.Add(Inlines.Text(text.Data));
            else if (node is IElement element)
            {
                result.AddRange(OriginalOf(element) is { LocalName: "noscript" } fallback
                    ? ConvertFallback(fallback, latest)
                    : ConvertElement(element));
            }
            if (result.Count > start && !Inlines.IsBlank(result[^1])) latest = result[^1];
        }
        return result;
    }

    /// <summary>A noscript holds the plain twin of an image that script loads, or else a plea to turn script on.</summary>
    private List<MarkdownNode> ConvertFallback(IElement noscript, MarkdownNode? before) =>
        before is ElementNode { Construct: Construct.Image }
            ? []
            : Convert(noscript.Descendants<IElement>().Where(element => element.LocalName == "img"));

    private IEnumerable<MarkdownNode> ConvertElement(IElement element)
    {
        var original = OriginalOf(element);
        if (Formulas.Is(original) && Formulas.Convert(original) is { } formula) return [formula];
        if (Clutter.Is(original) || _footnotes.Hides(original)) return [];
        if (_footnotes.ConvertCall(original) is { } call) return [call];
        if (Admonitions.TypeOf(original) is { } type) return [Admonitions.Convert(original, type, this)];
        if (IsConvertedWhole(original)) element = original;
        return element.LocalName switch
        {
            "h1" or "h2" or "h3" or "h4" or "h5" or "h6" => [_headings.Convert(element.LocalName, original, Children(element))],
            "ul" or "ol" or "menu" or "dir" => Lists.Convert(element, this),
            "input" => Lists.IsCheckBox(element) ? [Lists.CheckBox(element, translate)] : [],
            "table" => Tables.Convert(element, this),
            "pre" or "xmp" or "listing" or "plaintext" => [CodeBlocks.Convert(element)],
            "code" or "tt" or "samp" => CodeSpans.Convert(Children(element)),
            "figure" => Figures.Convert(element, this),
            "img" => Media.Image(original, page),
            "iframe" or "video" or "audio" or "embed" or "object" =>
                Media.Link(original, page) is { } link ? [link] : element.LocalName == "object" ? Children(element) : [],
            "blockquote" =>
                Flow.Blocks(Children(element)) is { IsEmpty: false } blocks
                    ? [Shapes.Element("blockquote", Construct.BlockQuote, blocks)]
                    : [Flow.Boundary],
            "hr" => [Shapes.Element("hr", Construct.ThematicBreak)],
            "br" => [Shapes.Break],
            "q" => [new TextNode("“"), .. Children(element), new TextNode("”")],
            "dt" or "legend" => Container(Wrap([Formatting.Strong], element)),
            "a" => Wrap(LinkOf(original), element),
            _ when IsContainer(element) => Container(Children(element)),
            _ => Wrap(Formatting.Of(original), element),
        };
    }

    private static bool IsContainer(IElement element) =>
        element.LocalName is "p" or "div" or "section" or "article" or "main" or "header" or "footer" or "nav" or "aside"
            or "address" or "center" or "form" or "fieldset" or "hgroup" or "search" or "dialog" or "summary" or "dl" or "dd" or "li"
            or "figcaption" or "caption" or "td" or "th" or "tr";

    private static Nodes Container(IEnumerable<MarkdownNode> content) =>
        Flow.Blocks(content) is { IsEmpty: false } blocks ? blocks : [Flow.Boundary];

    /// <summary>A link within the page stays as it is until all headings are known.</summary>
    private ElementNode[] LinkOf(IElement anchor) =>
        anchor.GetAttribute("href")?.Trim() is not ({ Length: > 0 } href and not "#")
            || href.StartsWith("javascript:", StringComparison.OrdinalIgnoreCase)
            || Clutter.IsPermalink(anchor)
            ? [] : [Shapes.Link(href[0] == '#' ? href : page.Resolve(href), anchor.GetAttribute("title"))];

    /// <summary>Bold inside bold says nothing more, and Markdown has no way to write it.</summary>
    private List<MarkdownNode> Wrap(IEnumerable<ElementNode> wrappers, IElement element)
    {
        var opened = wrappers.Where(wrapper => !_openWrappers.Contains(wrapper.Name)).ToList();
        _openWrappers.AddRange(opened.Select(wrapper => wrapper.Name));
        var content = Children(element);
        _openWrappers.RemoveRange(_openWrappers.Count - opened.Count, opened.Count);
        return opened.Aggregate(content, (inner, wrapper) => [.. Flow.Wrap(wrapper, inner)]);
    }
}
