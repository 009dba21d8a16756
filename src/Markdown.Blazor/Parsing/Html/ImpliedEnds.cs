using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>The end tags that HTML lets an author leave out.</summary>
internal static class ImpliedEnds
{
    /// <summary>Whether a start tag ends an open element.</summary>
    public static bool Ends(string start, HtmlTag open) => open.Name switch
    {
        "p" => HtmlTag.Named(start).Has(TagTraits.Block),
        "li" or "a" or "button" => start == open.Name,
        "dt" or "dd" => start is "dt" or "dd",
        "rt" or "rp" => start is "rt" or "rp",
        "option" => start is "option" or "optgroup",
        "optgroup" => start == "optgroup",
        "td" or "th" => start is "td" or "th" or "tr" or "tbody" or "tfoot" or "thead",
        "tr" => start is "tr" or "tbody" or "tfoot" or "thead",
        "thead" or "tbody" or "tfoot" => start is "tbody" or "tfoot" or "thead",
        "caption" => HtmlTag.Named(start).Has(TagTraits.TablePart),
        "colgroup" => start != "col",
        _ => open.HeadingLevel > 0 && HtmlTag.Named(start).HeadingLevel > 0,
    };

    /// <summary>Whether authors may leave the element's end tag out.</summary>
    public static bool MayLackEnd(HtmlTag tag) =>
        tag.Name is "p" or "li" or "dt" or "dd" or "rt" or "rp" || (tag.Has(TagTraits.TablePart) && !tag.Has(TagTraits.Void));

    /// <summary>Whether an open element keeps a start tag from ending anything outside it.</summary>
    public static bool Shields(HtmlTag open, string start) =>
        open.Name is "table" or "template" or "svg" or "math" or "ruby" or "select"
        || (!HtmlTag.Named(start).Has(TagTraits.TablePart)
            && (open.Has(TagTraits.TablePart) || open.Name == "button" || (open.Has(TagTraits.Block) && open.Name is not ("div" or "p"))));
}
