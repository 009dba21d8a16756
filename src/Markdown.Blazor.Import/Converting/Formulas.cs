using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Gets the TeX back out of KaTeX, MathJax, MathML, MediaWiki, Pandoc and Sphinx.</summary>
internal static class Formulas
{
    public static bool Is(IElement element) =>
        element.LocalName == "math" || IsTexScript(element) || element.HasClass("katex", "katex-display", "mwe-math-element", "md-math")
        || (element.HasClass("math", "arithmatex") && Delimited(element) is not null);

    /// <summary>Returns null for a formula that does not carry its TeX.</summary>
    public static ElementNode? Convert(IElement element)
    {
        var math = element.LocalName == "math" ? element : element.Find(child => child.LocalName == "math");
        var delimited = math is null ? Delimited(element) : null;
        var tex = IsTexScript(element) || (math is null && element.HasClass("md-math")) ? element.TextContent
            : delimited?[2..^2]
                ?? math?.Find(child => child.GetAttribute("encoding") == "application/x-tex")?.TextContent
                ?? math?.GetAttribute("alttext");
        var isDisplay = delimited is [_, '[', ..]
            || math?.GetAttribute("display") == "block"
            || element.HasClass("katex-display", "md-math-display")
            || element.GetAttribute("type")?.Contains("mode=display", StringComparison.Ordinal) == true;
        return string.IsNullOrWhiteSpace(tex) ? null : Shape(tex, isDisplay);
    }

    public static ElementNode Shape(string tex, bool isDisplay) => isDisplay
        ? Shapes.Element("div", Construct.Math, new TextNode(tex.Trim())).WithOwn(("class", "md-math md-math-display"))
        : Shapes.Element("span", Construct.InlineMath, Inlines.Text(tex.Trim())).WithOwn(("class", "md-math"));

    private static bool IsTexScript(IElement element) =>
        element.LocalName == "script" && element.GetAttribute("type")?.StartsWith("math/tex", StringComparison.Ordinal) == true;

    private static string? Delimited(IElement element) =>
        element.ChildNodes.Length <= 3
            && element.ChildNodes.OfType<IText>().LastOrDefault()?.Data.Trim() is (['\\', '(', .., '\\', ')'] or ['\\', '[', .., '\\', ']'])
                and var text
            ? text
            : null;
}
