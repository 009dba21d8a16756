using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>What a page holds that is not its content: code, controls, hidden parts and the trimmings of site generators.</summary>
internal static class Clutter
{
    public static bool Is(IElement element) => element.LocalName switch
    {
        "script" or "style" or "template" or "title" or "svg" or "canvas" or "select" or "datalist" or "textarea" or "noembed"
        or "noframes" or "map" => true,
        "dialog" when !element.HasAttribute("open") => true,

        // An accordion puts its heading's words into a button, and a gallery its image.
        "button" =>
            !(element.ParentElement is { } parent && Headings.IsHeading(parent)) && element.Find(child => child.LocalName == "img") is null,
        "a"
            when IsPermalink(element)
                && !element.TextContent.Any(char.IsLetterOrDigit)
                && element.Find(child => child.LocalName == "img") is null => true,
        _ => IsHidden(element) || IsLineNumbers(element)
            || element.HasClass(
                "mw-editsection", "mw-cite-backlink", "headerlink", "md-permalink", "md-edit-link", "MathJax_Preview", "MathJax",
                "MathJax_Display", "sr-only", "visually-hidden", "screen-reader-text"),
    };

    /// <summary>Whether it is a link in a heading to a place in the same page.</summary>
    public static bool IsPermalink(IElement link) =>
        Page.FragmentOf(link) is { } id && link.GetAncestors().OfType<IElement>().Take(2).FirstOrDefault(Headings.IsHeading) is { } parent
        && (id == parent.Id || id == parent.ParentElement?.Id || id == link.Id || !link.TextContent.Any(char.IsLetterOrDigit));

    public static bool IsLineNumbers(IElement element) =>
        element.HasClass(
            "linenos", "lineno", "lnt", "ln", "rouge-gutter", "line-numbers-rows", "hljs-ln-numbers", "blob-num",
            "react-syntax-highlighter-line-number")
        || (element.LocalName == "td" && element.HasClass("gutter"));

    /// <summary>A tab that is not in front is still content, and so is a fold that a search opens.</summary>
    private static bool IsHidden(IElement element) => element.GetAttribute("role") != "tabpanel"
        && (element.GetAttribute("hidden") is not (null or "until-found")
            || element.Style("display") == "none"
            || element.Style("visibility") == "hidden");
}
