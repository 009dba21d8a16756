using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>The emphasis that an inline element stands for. Word processors say it in styles.</summary>
internal static class Formatting
{
    public static ElementNode Strong { get; } = Shapes.Element("strong", Construct.Strong);

    /// <summary>The wrappers, innermost first.</summary>
    public static IEnumerable<ElementNode> Of(IElement element)
    {
        var name = element.LocalName;
        if (name == "sub" || element.Style("vertical-align") == "sub") yield return Shapes.Element("sub", Construct.Subscript);
        if (name == "sup" || element.Style("vertical-align") == "super") yield return Shapes.Element("sup", Construct.Superscript);

        // Markdown has no word for these, and their meaning would be lost without them.
        if (name is "kbd" or "ins" or "ruby" or "rt" or "rp") yield return Shapes.Element(name, Construct.RawHtml);
        if (element.Style("font-weight") is { } weight
            ? weight is "bold" or "bolder" or "600" or "700" or "800" or "900"
            : name is "b" or "strong")
        {
            yield return Strong;
        }
        if (element.Style("font-style") is { } style ? style is "italic" or "oblique" : name is "i" or "em" or "cite" or "dfn" or "var")
            yield return Shapes.Element("em", Construct.Emphasis);
        if (name is "del" or "s" or "strike"
            || element.Style("text-decoration")?.Contains("line-through", StringComparison.Ordinal) == true)
        {
            yield return Shapes.Element("del", Construct.Delete);
        }
        if (name == "mark") yield return Shapes.Element("mark", Construct.Mark);
    }
}
