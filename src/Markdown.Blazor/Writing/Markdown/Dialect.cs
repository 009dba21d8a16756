using MarkdownBlazor.Features.Attributes;
using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>The syntax that a processor reads: what may be written, and so also what must be escaped.</summary>
internal sealed class Dialect
{
    private readonly BraceTargets? _braces;

    public Dialect(MarkdownProcessor processor)
    {
        Processor = processor;
        (Tables, TableSpans, Tasks, Footnotes) = (Has("tables"), Has("table-spans"), Has("task-lists"), Has("footnotes"));
        (Autolinks, Math, LineBreaks, FrontMatter) = (Has("autolinks"), Has("math"), Has("line-breaks"), Has("front-matter"));
        (Directives, Admonitions, Alerts, Shortcodes) = (Has("directives"), Has("admonitions"), Has("alerts"), Has("shortcodes"));
        (ImagePairs, UnwrapsImages, CodeMeta) = (Has("images"), Has("image-unwrap"), Has("code-meta"));

        RichCells = Options.Tables.HasRichCells(Options.Preset);
        Captions = Has("captions") && (Options.Captions.Enabled ?? Options.Preset == MarkdownPreset.Default);
        CaptionsAnyText = Has("captions") && Options.Captions.TakesAnyText(processor.Components);
        HeadingOffset = Has("heading-offset") ? System.Math.Clamp(Options.Headings.LevelOffset, -6, 6) : 0;
        MaskDelimiter = Has("mask") ? Options.Mask.Delimiter : null;
        _braces = Has("attributes") ? new(Options.Attributes) : null;

        bool Has(string name) => processor.Syntax.PluginNames.Contains(name);
    }

    public MarkdownProcessor Processor { get; }

    public MarkdownOptions Options => Processor.Options;

    public InlineRules Inlines => Processor.Syntax.Inlines;

    public bool Html => Processor.Syntax.ReadsHtml;

    public bool Attributes => _braces is not null;

    public bool Tables { get; }

    public bool TableSpans { get; }

    public bool RichCells { get; }

    public bool Tasks { get; }

    public bool Footnotes { get; }

    public bool Autolinks { get; }

    public bool Math { get; }

    public bool LineBreaks { get; }

    public bool FrontMatter { get; }

    public bool Directives { get; }

    public bool Admonitions { get; }

    public bool Alerts { get; }

    public bool Shortcodes { get; }

    public bool ImagePairs { get; }

    public bool UnwrapsImages { get; }

    public bool CodeMeta { get; }

    public bool Captions { get; }

    /// <summary>Whether text after a paragraph's leading image is a caption even without a trigger.</summary>
    public bool CaptionsAnyText { get; }

    public int HeadingOffset { get; }

    public string? MaskDelimiter { get; }

    public static Dialect Default(ComponentMap components) => new(MarkdownProcessor.Default.ForView(components, isInline: false));

    /// <summary>The word that starts the caption of a kind of subject, or null.</summary>
    public string? TriggerOf(string? kind) =>
        Captions
            && kind is not null
            && (Options.Captions.Internal.TryGetValue(kind, out var trigger) || Options.Captions.External.TryGetValue(kind, out trigger))
            && !string.IsNullOrEmpty(trigger)
            ? trigger
            : null;

    /// <summary>The longest markers that pair into a construct, or null.</summary>
    public string? MarkerOf(Construct construct) => construct switch
    {
        Construct.Emphasis => "*",
        Construct.Strong => "**",
        _ => Inlines.Delimiters.Where(rule => rule.Construct == construct).MaxBy(rule => rule.Length) is { } found
            ? new(found.Character, found.Length)
            : null,
    };

    /// <summary>Whether braces can give an element all of these attributes.</summary>
    public bool CanAttach(ElementNode element, ImmutableArray<NodeAttribute> attributes)
    {
        if (attributes.IsEmpty) return true;
        if (_braces?.Takes(element) != true) return false;
        var isInScope = true;
        _braces.Apply(element, attributes, Processor, _ => isInScope = false);
        return isInScope;
    }
}
