using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>
/// Everything that decides how text is read. It binds from <c>IConfiguration</c>. A processor or a view takes a copy,
/// so later changes do not reach work that is under way.
/// </summary>
public sealed class MarkdownOptions
{
    /// <summary>The features that are on unless their own <c>Enabled</c> says otherwise.</summary>
    public MarkdownPreset Preset
    {
        get;
        set
        {
            field = value;
            Security.Follow(value);
        }
    }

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
    public FeatureOptions RawHtml => Sections.Get<FeatureOptions>();

    /// <summary>Shortcodes: <c>&lt;CustomComponent name="x" /&gt;</c>. On in every preset.</summary>
    public ShortcodeOptions CustomComponent => Sections.Get<ShortcodeOptions>();

    /// <summary><c>&lt;slot name="x" /&gt;</c>. On in every preset.</summary>
    public SlotOptions Slots => Sections.Get<SlotOptions>();

    /// <summary>Pipe tables. On from the GitHub preset.</summary>
    public TableOptions Tables => Sections.Get<TableOptions>();

    /// <summary><c>- [x]</c> items. On from the GitHub preset.</summary>
    public FeatureOptions TaskLists => Sections.Get<FeatureOptions>();

    /// <summary><c>~~deleted~~</c> text. On from the GitHub preset.</summary>
    public FeatureOptions Strikethrough => Sections.Get<FeatureOptions>();

    /// <summary>Bare web and e-mail addresses as links. On from the GitHub preset.</summary>
    public FeatureOptions Autolinks => Sections.Get<FeatureOptions>();

    /// <summary><c>[^1]</c> footnotes. On from the GitHub preset.</summary>
    public FeatureOptions Footnotes => Sections.Get<FeatureOptions>();

    /// <summary><c>&gt; [!NOTE]</c> alerts. On from the GitHub preset.</summary>
    public FeatureOptions Alerts => Sections.Get<FeatureOptions>();

    /// <summary>Heading ids as GitHub makes them. On from the GitHub preset.</summary>
    public FeatureOptions HeadingIds => Sections.Get<FeatureOptions>();

    /// <summary>YAML or TOML at the top of the text. On from the GitHub preset.</summary>
    public FrontMatterOptions FrontMatter => Sections.Get<FrontMatterOptions>();

    /// <summary>TeX between dollars or escaped brackets. On from the GitHub preset.</summary>
    public FeatureOptions Math => Sections.Get<FeatureOptions>();

    /// <summary>Emphasis beside Chinese, Japanese and Korean punctuation. On from the GitHub preset.</summary>
    public FeatureOptions CjkEmphasis => Sections.Get<FeatureOptions>();

    /// <summary><c>:tada:</c> and GitHub's other names for emoji. On from the GitHub preset.</summary>
    public FeatureOptions Emoji => Sections.Get<FeatureOptions>();

    /// <summary>A <c>dir</c> on each block that is written from right to left. On from the GitHub preset.</summary>
    public FeatureOptions Direction => Sections.Get<FeatureOptions>();

    /// <summary>A no-break space after a heading's or an item's marker counts as a space. On in the default and chat presets.</summary>
    public FeatureOptions MarkerSpaces => Sections.Get<FeatureOptions>();

    /// <summary><c>:name</c>, <c>::name</c> and <c>:::name</c>. On in the default preset.</summary>
    public DirectiveOptions Directives => Sections.Get<DirectiveOptions>();

    /// <summary><c>{$name}</c>, <c>:::if</c>, <c>:::each</c>, bound fields and actions. On in the default and chat presets.</summary>
    public FeatureOptions Data => Sections.Get<FeatureOptions>();

    /// <summary><c>{#id .class key=value}</c>. On in the default preset.</summary>
    public AttributeOptions Attributes => Sections.Get<AttributeOptions>();

    /// <summary>Lines such as <c>Figure: …</c> as captions. On in the default preset.</summary>
    public CaptionOptions Captions => Sections.Get<CaptionOptions>();

    /// <summary>Sizes and styles in an image's address. On in the default preset.</summary>
    public ImageOptions Images => Sections.Get<ImageOptions>();

    /// <summary><c>:::note</c> and its kin. On in the default preset.</summary>
    public AdmonitionOptions Admonitions => Sections.Get<AdmonitionOptions>();

    /// <summary><c>==mark==</c>, <c>~sub~</c> and <c>^sup^</c>. On in the default preset.</summary>
    public InlineStyleOptions InlineStyles => Sections.Get<InlineStyleOptions>();

    /// <summary>Titles, marked lines and other keys after a fence's language. On in the default preset.</summary>
    public FeatureOptions CodeMeta => Sections.Get<FeatureOptions>();

    /// <summary>Reads a model's usual slips as they were meant. On in the chat preset.</summary>
    public FeatureOptions Repair => Sections.Get<FeatureOptions>();

    /// <summary><c>&lt;think&gt;</c> as a disclosure that closes when it ends. On in the chat preset.</summary>
    public FeatureOptions Reasoning => Sections.Get<FeatureOptions>();

    /// <summary>The text after <c>[#!encrypt]()</c>. In every preset it is encrypted, or else withheld.</summary>
    public EncryptionOptions Encryption => Sections.Get<EncryptionOptions>();

    /// <summary>Heading levels and permalinks.</summary>
    public HeadingOptions Headings => Sections.Get<HeadingOptions>();

    /// <summary>How links open.</summary>
    public LinkOptions Links => Sections.Get<LinkOptions>();

    /// <summary>Each newline as a <c>&lt;br&gt;</c>. Opt-in.</summary>
    public FeatureOptions LineBreaks => Sections.Get<FeatureOptions>();

    /// <summary>An edit link on each heading. Opt-in.</summary>
    public HeadingLineOptions HeadingLines => Sections.Get<HeadingLineOptions>();

    /// <summary><c>::secret::</c> hidden behind a mask. Opt-in.</summary>
    public MaskOptions Mask => Sections.Get<MaskOptions>();

    /// <summary>A <c>data-md-line</c> on each block, for editors that sync their scrolling. Opt-in.</summary>
    public FeatureOptions SourceLines => Sections.Get<FeatureOptions>();

    private SectionSet Sections { get; init; } = new();

    internal bool SameAs(MarkdownOptions other) => Preset == other.Preset
        && Components.SameAs(other.Components)
        && Plugins.SameAs(other.Plugins)
        && Formats.SameAs(other.Formats)
        && Security == other.Security
        && Limits == other.Limits
        && Labels == other.Labels
        && Sections.SameAs(other.Sections);

    /// <summary>Makes options with the same settings, components and plugins, which can be changed without changing these.</summary>
    public MarkdownOptions Copy() => new()
    {
        Preset = Preset,
        Components = Components.Overlay(null),
        Plugins = Plugins.Copy(),
        Formats = Formats.Copy(),
        Security = Security.Copy(),
        Limits = Limits with { },
        Labels = Labels.Copy(),
        Sections = Sections.Copy(),
    };
}
