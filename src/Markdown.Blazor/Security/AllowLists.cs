using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Security;

/// <summary>What the levels below <see cref="SecurityLevel.Trusted"/> allow before the options change it.</summary>
internal static class AllowLists
{
    public const string StrictTags =
        "a abbr b bdo blockquote br caption cite code dd del details dfn div dl dt em figcaption figure h1 h2 h3 h4 h5 h6 hr i img ins kbd "
        + "li mark ol p picture pre q rp rt ruby s samp small source span strike strong sub summary sup table tbody td tfoot th thead time "
        + "tr tt ul var wbr";

    public const string SafeTags = "address article aside bdi col colgroup footer header hgroup nav section u";

    public const string StrictAttributes =
        "abbr align alt border cellpadding cellspacing checked cite clear colspan controls datetime decoding dir disabled headers height "
        + "href hreflang hspace id kind label lang loading loop media muted name nowrap open poster rel reversed role rowspan scope sizes "
        + "span src srclang srcset start summary target title translate type valign value vspace width";

    public const string SafeAttributes = "bgcolor class color download fetchpriority hidden itemprop referrerpolicy style tabindex";

    public const string Schemes = "http https mailto tel ftp xmpp";

    /// <summary>Nothing here takes an element out of the flow of the page.</summary>
    public const string Styles =
        "align-items align-self aspect-ratio background background-color border border-bottom border-collapse border-color border-left "
        + "border-radius border-right border-spacing border-style border-top border-width box-shadow box-sizing caption-side clear color "
        + "column-count column-gap direction display flex flex-basis flex-direction flex-grow flex-shrink flex-wrap float font font-family "
        + "font-size font-style font-variant font-weight gap grid-template-columns height justify-content letter-spacing line-height "
        + "list-style list-style-position list-style-type margin margin-block margin-bottom margin-inline margin-left margin-right "
        + "margin-top max-height max-width min-height min-width object-fit object-position opacity overflow overflow-wrap overflow-x "
        + "overflow-y padding padding-block padding-bottom padding-inline padding-left padding-right padding-top row-gap table-layout "
        + "text-align text-decoration text-indent text-shadow text-transform vertical-align white-space width word-break word-spacing "
        + "border-top-color border-right-color border-bottom-color border-left-color border-top-style border-right-style "
        + "border-bottom-style border-left-style border-top-width border-right-width border-bottom-width border-left-width "
        + "border-top-left-radius border-top-right-radius border-bottom-left-radius border-bottom-right-radius";

    public static HashSet<string> Build(string names, IEnumerable<string>? added = null, IEnumerable<string>? removed = null) =>
        names.Split(' ', StringSplitOptions.RemoveEmptyEntries).Concat(added ?? []).Except(removed ?? [], StringComparer.OrdinalIgnoreCase)
            .Select(name => name.ToLowerInvariant()).ToHashSet(StringComparer.Ordinal);
}
