namespace MarkdownBlazor.Tree;

/// <summary>What HTML says about a tag name.</summary>
internal sealed class HtmlTag
{
    private static readonly Dictionary<string, HtmlTag> Known = Describe();

    public static readonly HtmlTag A = Named("a"), Blockquote = Named("blockquote"), Br = Named("br"), Code = Named("code"),
        Div = Named("div"), Hr = Named("hr"), Img = Named("img"), Li = Named("li"), Ol = Named("ol"), P = Named("p"), Pre = Named("pre"),
        Span = Named("span"), Table = Named("table"), Tbody = Named("tbody"), Td = Named("td"), Th = Named("th"), Thead = Named("thead"),
        Tr = Named("tr"), Ul = Named("ul");

    private static readonly HtmlTag[] Headings = [Named("h1"), Named("h2"), Named("h3"), Named("h4"), Named("h5"), Named("h6")];

    private HtmlTag(string name, TagTraits traits, int number = 0)
    {
        (Name, Traits, Number) = (name, traits, number);
        (StartTag, EndTag) = Has(TagTraits.Html) ? ($"<{name}>", $"</{name}>") : ("", "");
        HeadingLevel = name is ['h', >= '1' and <= '6'] ? name[1] - '0' : 0;
        Constructs = HeadingLevel > 0 ? Construct.Heading : name == "img" ? Construct.Image : Construct.None;
        if (name is "pre" or "table") Constructs |= ConstructSet.WideElement;
        NeedsMarkup = name is "math" or "template" || Has(TagTraits.RawText);
        if (Has(TagTraits.Block)) Constructs |= ConstructSet.BlockElement;
    }

    public static IEnumerable<HtmlTag> All => Known.Values;

    public string Name { get; }

    /// <summary>The tag as it is written without attributes. It is empty if HTML has no such tag, as is the end tag.</summary>
    public string StartTag { get; }

    public string EndTag { get; }

    public TagTraits Traits { get; }

    /// <summary>Counts from 1, for tables of what holds for each tag. It is 0 if HTML has no such tag.</summary>
    public int Number { get; }

    /// <summary>1 to 6, or 0 for any other tag.</summary>
    public int HeadingLevel { get; }

    /// <summary>What the tag counts as, however it was written.</summary>
    public ConstructSet Constructs { get; }

    /// <summary>Whether a page gets it right only from markup, not from an element that is built by script.</summary>
    public bool NeedsMarkup { get; }

    public bool IsInline => !Has(TagTraits.Block | TagTraits.TablePart);

    public static HtmlTag Named(string name) => Known.TryGetValue(name, out var known) ? known : new(name, TagTraits.None);

    public static HtmlTag Heading(int level) => Headings[Math.Clamp(level, 1, 6) - 1];

    public static bool IsHtmlName(string name) => Known.ContainsKey(name);

    public bool Has(TagTraits traits) => (Traits & traits) != 0;

    private static Dictionary<string, HtmlTag> Describe()
    {
        var traits = new Dictionary<string, TagTraits>();
        Mark(
            TagTraits.Html,
            "a applet audio body canvas datalist del head html frameset ins legend map marquee math noscript object optgroup option "
            + "picture rb rp rt rtc select slot svg template video");
        Mark(TagTraits.Void, "area base basefont bgsound br col embed frame hr img input keygen link meta param source track wbr");
        Mark(
            TagTraits.Block,
            "address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption figure footer form h1 h2 h3 h4 h5 "
            + "h6 header hgroup hr li listing main menu nav ol p plaintext pre search section summary table ul xmp");
        Mark(TagTraits.TablePart, "caption col colgroup tbody td tfoot th thead tr");
        Mark(TagTraits.RawText, "iframe noembed noframes plaintext script style textarea title xmp");
        Mark(
            TagTraits.HoldsPhrasing,
            "abbr acronym b bdi bdo big button cite code data dfn em font h1 h2 h3 h4 h5 h6 i kbd label legend mark meter nobr output "
            + "progress q ruby s samp small span strike strong sub summary sup time tt u var");
        Mark(TagTraits.PlainBlock, "dd dt h1 h2 h3 h4 h5 h6 hr li p pre tr");
        Mark(
            TagTraits.PlainInline,
            "a abbr b bdi bdo br cite code del dfn em i img ins kbd mark picture q s samp small source span strike strong sub sup time "
            + "tt u var wbr");
        var tags = new Dictionary<string, HtmlTag>();
        foreach (var (name, own) in traits) tags.Add(name, new(name, own, tags.Count + 1));
        return tags;

        void Mark(TagTraits trait, string names)
        {
            foreach (var name in names.Split(' ')) traits[name] = traits.GetValueOrDefault(name) | trait | TagTraits.Html;
        }
    }
}

[Flags]
internal enum TagTraits
{
    None = 0,
    Html = 1,
    Void = 2,

    /// <summary>Its start tag ends an open paragraph.</summary>
    Block = 4,
    TablePart = 8,

    /// <summary>A browser reads its content as text. These are also the names of GFM's tag filter.</summary>
    RawText = 16,
    HoldsPhrasing = 32,

    /// <summary>A block or row with no state of the reader's, which parses the same wherever it may stand.</summary>
    PlainBlock = 64,

    /// <summary>An element in running text with no state of the reader's, which ends no other and is parsed as it is written.</summary>
    PlainInline = 128,
}
