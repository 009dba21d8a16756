namespace MarkdownBlazor;

/// <summary>
/// Everything that decides how text is read. It binds from <c>IConfiguration</c>. A processor or a view takes a copy,
/// so later changes do not reach work that is under way.
/// </summary>
public sealed class MarkdownOptions
{
    /// <summary>The features that are on unless their own <c>Enabled</c> says otherwise.</summary>
    public MarkdownPreset Preset { get; set; }

    /// <summary>The components that documents may use.</summary>
    public ComponentMap Components { get; private init; } = [];

    /// <summary>The app's own plugins, and the names of those that are switched off.</summary>
    public PluginSet Plugins { get; private init; } = new();

    /// <summary>The formats that <see cref="MarkdownProcessor.From(string, string)"/> reads and writes.</summary>
    public FormatSet Formats { get; private init; } = new();

    /// <summary>What authors may put on the page.</summary>
    public SecurityOptions Security { get; private init; } = new();

    /// <summary>How much work one document may cause.</summary>
    public LimitOptions Limits { get; private init; } = new();

    /// <summary>Translations of the library's own words.</summary>
    public LabelOptions Labels { get; private init; } = new();

    /// <summary>HTML in the text. When it is off, tags show as text and components still work. On in every preset.</summary>
    public FeatureOptions RawHtml { get; private init; } = new();

    /// <summary>Shortcodes: <c>&lt;CustomComponent name="x" /&gt;</c>. On in every preset.</summary>
    public ShortcodeOptions CustomComponent { get; private init; } = new();

    /// <summary><c>&lt;slot name="x" /&gt;</c>. On in every preset.</summary>
    public SlotOptions Slots { get; private init; } = new();

    /// <summary>Pipe tables. On from the GitHub preset.</summary>
    public TableOptions Tables { get; private init; } = new();

    /// <summary><c>- [x]</c> items. On from the GitHub preset.</summary>
    public FeatureOptions TaskLists { get; private init; } = new();

    /// <summary><c>~~deleted~~</c> text. On from the GitHub preset.</summary>
    public FeatureOptions Strikethrough { get; private init; } = new();

    /// <summary>Bare web and e-mail addresses as links. On from the GitHub preset.</summary>
    public FeatureOptions Autolinks { get; private init; } = new();

    /// <summary><c>[^1]</c> footnotes. On from the GitHub preset.</summary>
    public FeatureOptions Footnotes { get; private init; } = new();

    /// <summary><c>&gt; [!NOTE]</c> alerts. On from the GitHub preset.</summary>
    public FeatureOptions Alerts { get; private init; } = new();

    /// <summary>Heading ids as GitHub makes them. On from the GitHub preset.</summary>
    public FeatureOptions HeadingIds { get; private init; } = new();

    /// <summary>YAML or TOML at the top of the text. On from the GitHub preset.</summary>
    public FrontMatterOptions FrontMatter { get; private init; } = new();

    /// <summary>TeX between dollars or escaped brackets. On from the GitHub preset.</summary>
    public FeatureOptions Math { get; private init; } = new();

    /// <summary>Emphasis beside Chinese, Japanese and Korean punctuation. On from the GitHub preset.</summary>
    public FeatureOptions CjkEmphasis { get; private init; } = new();

    /// <summary><c>:name</c>, <c>::name</c> and <c>:::name</c>. On in the default preset.</summary>
    public DirectiveOptions Directives { get; private init; } = new();

    /// <summary><c>{#id .class key=value}</c>. On in the default preset.</summary>
    public AttributeOptions Attributes { get; private init; } = new();

    /// <summary>Lines such as <c>Figure: …</c> as captions. On in the default preset.</summary>
    public CaptionOptions Captions { get; private init; } = new();

    /// <summary>Sizes and styles in an image's address. On in the default preset.</summary>
    public ImageOptions Images { get; private init; } = new();

    /// <summary><c>:::note</c> and its kin. On in the default preset.</summary>
    public AdmonitionOptions Admonitions { get; private init; } = new();

    /// <summary><c>==mark==</c>, <c>~sub~</c> and <c>^sup^</c>. On in the default preset.</summary>
    public InlineStyleOptions InlineStyles { get; private init; } = new();

    /// <summary>Titles, marked lines and other keys after a fence's language. On in the default preset.</summary>
    public FeatureOptions CodeMeta { get; private init; } = new();

    /// <summary>The text after <c>[#!encrypt]()</c>. In every preset it is encrypted, or else withheld.</summary>
    public EncryptionOptions Encryption { get; private init; } = new();

    /// <summary>Heading levels and permalinks.</summary>
    public HeadingOptions Headings { get; private init; } = new();

    /// <summary>How links open.</summary>
    public LinkOptions Links { get; private init; } = new();

    /// <summary>Each newline as a <c>&lt;br&gt;</c>. Opt-in.</summary>
    public FeatureOptions LineBreaks { get; private init; } = new();

    /// <summary>An edit link on each heading. Opt-in.</summary>
    public HeadingLineOptions HeadingLines { get; private init; } = new();

    /// <summary><c>::secret::</c> hidden behind a mask. Opt-in.</summary>
    public MaskOptions Mask { get; private init; } = new();

    /// <summary>A <c>data-md-line</c> on each block, for editors that sync their scrolling. Opt-in.</summary>
    public FeatureOptions SourceLines { get; private init; } = new();

    private object[] Sections =>
    [
        Security, Limits, Labels, RawHtml, CustomComponent, Slots, Tables, TaskLists, Strikethrough, Autolinks, Footnotes, Alerts,
        HeadingIds, FrontMatter, Math, CjkEmphasis, Directives, Attributes, Captions, Images, Admonitions, InlineStyles, CodeMeta,
        Encryption, Headings, Links, LineBreaks, HeadingLines, Mask, SourceLines,
    ];

    internal bool SameAs(MarkdownOptions other) => Preset == other.Preset && Sections.SequenceEqual(other.Sections)
        && Plugins.SameAs(other.Plugins) && Formats.SameAs(other.Formats) && Components.SameAs(other.Components);

    internal MarkdownOptions Copy() => new()
    {
        Preset = Preset,
        Components = Components.Overlay(null),
        Plugins = Plugins.Copy(),
        Formats = Formats.Copy(),
        Security = Security.Copy(),
        Limits = Limits with { },
        Labels = Labels.Copy(),
        RawHtml = RawHtml with { },
        CustomComponent = CustomComponent with { },
        Slots = Slots with { },
        Tables = Tables with { },
        TaskLists = TaskLists with { },
        Strikethrough = Strikethrough with { },
        Autolinks = Autolinks with { },
        Footnotes = Footnotes with { },
        Alerts = Alerts with { },
        HeadingIds = HeadingIds with { },
        FrontMatter = FrontMatter with { },
        Math = Math with { },
        CjkEmphasis = CjkEmphasis with { },
        Directives = Directives with { },
        Attributes = Attributes.Copy(),
        Captions = Captions.Copy(),
        Images = Images with { },
        Admonitions = Admonitions.Copy(),
        InlineStyles = InlineStyles with { },
        CodeMeta = CodeMeta with { },
        Encryption = Encryption with { },
        Headings = Headings with { },
        Links = Links with { },
        LineBreaks = LineBreaks with { },
        HeadingLines = HeadingLines with { },
        Mask = Mask with { },
        SourceLines = SourceLines with { },
    };
}
