using MarkdownBlazor.Checking;
using MarkdownBlazor.Documents;
using MarkdownBlazor.Filling;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>A parsed document. It is immutable, so many views and threads can share it.</summary>
public sealed class MarkdownTree
{
    private readonly SourceSnapshot _source;
    private readonly Lazy<ImmutableArray<MarkdownDiagnostic>> _diagnostics;
    private readonly Lazy<ImmutableArray<OutlineEntry>> _outline;
    private readonly Lazy<IReadOnlyDictionary<string, object?>> _frontMatter;
    private readonly Lazy<Nodes> _restored, _withoutData;
    private int _timesShown;

    internal MarkdownTree(
        MarkdownProcessor processor, Nodes children, SourceSnapshot source, Func<ImmutableArray<MarkdownDiagnostic>> diagnostics)
    {
        (Processor, Children, _source) = (processor, children, source);
        (_diagnostics, _outline, _frontMatter) = (new(diagnostics), new(ReadOutline), new(AddExports));
        _restored = new(() => Processor.Restore(Children, null, default, []).Children);
        _withoutData = new(() => Bind(null).Children);
    }

    /// <summary>The top-level nodes.</summary>
    public Nodes Children { get; }

    /// <summary>The mistakes in the document, in source order.</summary>
    public IReadOnlyList<MarkdownDiagnostic> Diagnostics => _diagnostics.Value;

    /// <summary>The headings in document order, without those that a guard holds.</summary>
    public IReadOnlyList<OutlineEntry> Outline => _outline.Value;

    /// <summary>The front matter as plain values: strings, numbers, booleans, dates, lists and maps.</summary>
    public IReadOnlyDictionary<string, object?> FrontMatter => _frontMatter.Value;

    /// <summary>The language that the front matter was written in.</summary>
    public FrontMatterFormat FrontMatterFormat => _source.FrontMatterFormat;

    /// <summary>The front matter without what the options add to it.</summary>
    internal IReadOnlyDictionary<string, object?> AuthoredFrontMatter => _source.FrontMatter;

    internal MarkdownProcessor Processor { get; }

    /// <summary>The whole text, without its secrets.</summary>
    internal string PublicSource => HidesSource ? "" : _source.PublicText();

    internal int SourceLength => _source.Length;

    /// <summary>The nodes for a page that has no data.</summary>
    internal Nodes CheckedChildren => ReadsData ? _withoutData.Value : UnboundChildren;

    /// <summary>The nodes for a view to bind. Those of a run that stopped early have yet to pass the policy.</summary>
    internal Nodes UnboundChildren => Processor.LastStage >= PluginStage.Finalize ? Children : _restored.Value;

    /// <summary>The nodes as they show with the front matter alone.</summary>
    internal Nodes ChildrenWithoutData => Children.Hold(ConstructSet.Data) ? _withoutData.Value : Children;

    internal bool ReadsData => UnboundChildren.Hold(ConstructSet.Data);

    private bool HidesSource { get; init; }

    private List<Hiding> Hidings { get; init; } = [];

    /// <summary>
    /// Gives a plain tree with the values in it, the branches that are taken and their diagnostics, for <c>ToHtml</c> in an e-mail. This
    /// tree does not change, and nothing is parsed.
    /// </summary>
    /// <param name="data">As <see cref="MarkdownView.Data"/>. Values are formatted in the current culture.</param>
    public MarkdownTree Bind(IReadOnlyDictionary<string, object?>? data)
    {
        if (!ReadsData) return this;
        var binder = new Binder(new(Processor, Processor.Components));
        binder.Update(UnboundChildren, [], data, AuthoredFrontMatter, new());
        return BoundBy(binder);
    }

    /// <summary>
    /// Gives the document as anyone may see it, for a public Markdown or JSON copy. It lacks the calls that guard their children, and
    /// also the source and the diagnostics, which may quote those.
    /// </summary>
    public MarkdownTree WithoutGuards() => new(Processor, WithoutGuards(Children), _source, static () => []) { HidesSource = true };

    /// <summary>Gets the place where a node of this tree starts.</summary>
    public SourcePosition GetPosition(SourceSpan span) => _source.GetPosition(span);

    /// <summary>Gets the text that a node of this tree came from, with secrets masked. In a bound tree it ends at a condition.</summary>
    public string GetSource(SourceSpan span) => HidesSource ? "" : Hiding.Cut(_source.GetSource(span), span, Hidings, GetPosition);

    internal SourcePosition GetKeyPosition(Predicate<string> isWanted) => _source.GetKeyPosition(isWanted);

    /// <summary>True at the first call only, so that the diagnostics of a shared tree are logged once.</summary>
    internal bool IsFirstShowing() => Interlocked.Exchange(ref _timesShown, 1) == 0;

    internal MarkdownTree With(MarkdownDiagnostic diagnostic) => new(Processor, Children, _source, () => [diagnostic, .. Diagnostics]);

    internal MarkdownTree BoundBy(Binder binder)
    {
        var (notices, hidings, isForView) = (binder.Notices, binder.Hidings, binder.IsForView);
        var processor = Processor.LastStage >= PluginStage.Finalize
            ? Processor
            : Processor.WithPlugins(Processor.Plugins, PluginStage.Finalize);
        return new(processor, KeyedNode.Unwrap(FoldNode.Expand([.. binder.Body, .. binder.Trailer])), _source, ReadDiagnostics)
        {
            HidesSource = HidesSource,
            Hidings = hidings,
        };

        ImmutableArray<MarkdownDiagnostic> ReadDiagnostics()
        {
            var own = Diagnostics.Where(diagnostic => !(isForView && WiringChecker.IsAboutAnyAction(diagnostic)));
            return DiagnosticList.Defer([.. Hiding.LeaveOut(own, hidings, GetPosition)], notices, _source, Processor.Options.Limits)();
        }
    }

    private static Nodes WithoutGuards(Nodes nodes) => nodes.RewriteSiblings(
        ConstructSet.Guard, static (siblings, _) => siblings.RemoveAll(static node => node is ParentNode { IsGuard: true }));

    private ImmutableArray<OutlineEntry> ReadOutline() =>
    [
        .. from heading in WithoutGuards(ChildrenWithoutData).Find(Construct.Heading).OfType<ElementNode>()
           where heading.Tag.HeadingLevel > 0
           select new OutlineEntry(
               heading.Tag.HeadingLevel, NodeText.OfHeading(heading), heading.GetAttribute("id"), GetPosition(heading.Span)),
    ];

    private IReadOnlyDictionary<string, object?> AddExports()
    {
        Dictionary<string, object?>? extended = null;
        foreach (var (key, value) in Processor.Plugins.SelectMany(plugin => plugin.Export(this)))
            (extended ??= new(AuthoredFrontMatter)).TryAdd(key, value);
        return extended?.AsReadOnly() ?? AuthoredFrontMatter;
    }
}
