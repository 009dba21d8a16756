using System.Globalization;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace MarkdownBlazor.Import;

/// <summary>
/// The copy of a page that SmartReader cuts down. It would also damage what it keeps: comments in highlighted code,
/// formulas, check boxes, alignment. So each element carries the number of its original, which is what gets converted.
/// </summary>
internal sealed class WorkingCopy
{
    private const string Number = "data-md-original";

    private readonly Page _page;

    public WorkingCopy(Page page)
    {
        _page = page;
        Document = (IHtmlDocument)page.Document.Clone();
        var copies = Document.Descendants<IElement>().ToList();
        for (var i = 0; i < copies.Count; i++) Prepare(copies[i], page.Elements[i], i.ToString(CultureInfo.InvariantCulture));
    }

    public IHtmlDocument Document { get; }

    public Dictionary<IElement, IElement> FindOriginals(IElement? content)
    {
        var originals = new Dictionary<IElement, IElement>();
        foreach (var element in content?.Descendants<IElement>() ?? [])
        {
            if (int.TryParse(element.GetAttribute(Number), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
                && number < _page.Elements.Count)
            {
                originals[element] = _page.Elements[number];
            }
        }
        return originals;
    }

    private void Prepare(IElement copy, IElement original, string number)
    {
        if (copy.Parent is null) return;
        if (copy.LocalName is "nav" or "link") copy.Remove();
        else if (copy.LocalName == "noscript" && copy.Find(child => child.LocalName == "img") is { } image)
            copy = Replace(copy, (IElement)image.Clone());
        else if (HtmlConverter.IsConvertedWhole(original)) copy = StandIn(copy, original);

        // A heading's id is made from its words, and "related-work" is not a box of related links.
        else if (Headings.IsHeading(copy)) copy.RemoveAttribute("id");
        copy.SetAttribute(Number, number);
    }

    private IElement StandIn(IElement copy, IElement original)
    {
        var standIn = Document.CreateElement(original.LocalName is "pre" or "div" or "aside" or "details" or "table" ? "pre" : "span");
        standIn.TextContent = original.TextContent is var text && string.IsNullOrWhiteSpace(text) ? "x" : text;
        return Replace(copy, standIn);
    }

    private static IElement Replace(IElement copy, IElement standIn)
    {
        copy.Replace(standIn);
        return standIn;
    }
}
