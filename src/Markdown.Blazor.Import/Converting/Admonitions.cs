using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Converts <c>details</c>, and the call-outs of GitHub, Sphinx, MkDocs and Docusaurus.</summary>
internal static class Admonitions
{
    private static readonly string[] Types = ["note", "tip", "info", "important", "warning", "caution", "danger"];

    public static string? TypeOf(IElement element)
    {
        if (element.LocalName == "details") return "details";
        if (element.LocalName is not ("div" or "aside")
            || !element.HasClass("admonition", "md-admonition", "markdown-alert", "theme-admonition"))
        {
            return null;
        }
        return element.Classes().Select(name => name[(name.LastIndexOf('-') + 1)..]).FirstOrDefault(Types.Contains) ?? "note";
    }

    /// <summary>It is a directive, so that the processor's own plugin or component gives it its markup.</summary>
    public static DirectiveNode Convert(IElement element, string type, HtmlConverter converter)
    {
        var heading = element.ChildElements().Find(IsTitle);
        var title = heading is null ? [] : Flow.Line(converter.Children(heading));
        var blocks = Flow.Blocks(converter.Convert(element.ChildNodes.Where(node => node != heading)));
        var hasOwnTitle = !title.IsEmpty && !title.GetText().Equals(type, StringComparison.OrdinalIgnoreCase);
        return new(type, CallForm.Container)
        {
            Attributes = element.HasAttribute("open") ? [new("open", "")] : [],
            Children = hasOwnTitle ? [Shapes.Element("p", Construct.Label, title), .. blocks] : blocks,
        };
    }

    private static bool IsTitle(IElement element) =>
        element.LocalName == "summary" || element.HasClass("admonition-title", "md-admonition-title", "markdown-alert-title")
        || element.Classes().Any(name => name.StartsWith("admonitionHeading", StringComparison.Ordinal));
}
