using System.Runtime.InteropServices;
using MarkdownBlazor.Features.FrontMatter;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Security;
using MarkdownBlazor.Text;
using MarkdownBlazor.Text.Decoding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>
/// A text that changes, and its nodes. An update redoes only what the change affects, and equals a fresh parse. It serves one thread.
/// </summary>
internal sealed class LiveDocument
{
    private readonly Dictionary<MarkdownPlugin, object> _memory = [];
    private readonly SegmentParser _parser;
    private readonly SegmentTransformer _transformer;
    private readonly MarkdownPlugin? _mainParser;
    private readonly LineIndex _lines = new("");
    private readonly List<MarkdownNode> _tail = [];
    private string _given = "", _normalized = "";
    private LongBlock? _longBlock;
    private MarkdownTree? _tree;
    private bool _hasReleased;

    public LiveDocument(MarkdownProcessor processor)
    {
        Processor = processor;
        Source = new(processor, "", false, default, _memory);
        (_parser, _transformer) = (new(processor), new(this));
        _mainParser = Array.Find(processor.Plugins, plugin => plugin is { IsMain: true, Stage: PluginStage.Parse });
    }

    public MarkdownProcessor Processor { get; }

    /// <summary>Whether the text, which is read as a stream, will not go on.</summary>
    public bool IsTruncated { get; init; }

    public PreparedSource Source { get; private set; }

    public IDictionary<string, object?> Data => field ??= Processor.RunData ?? [];

    public List<Segment> Segments => _parser.Segments;

    /// <summary>The top-level nodes. The last block may hold a <see cref="SettledNode"/>.</summary>
    public List<MarkdownNode> Nodes { get; } = [];

    /// <summary>The nodes after those, such as the footnotes. They are kept apart so that a growing text is always appended to.</summary>
    public Nodes Trailer => Processor.Chain.NeedsWholeDocument ? [] : _transformer.Trailer.Output;

    public IReadOnlyList<ElementNode> Asides
    {
        get
        {
            if (_parser.AsideHolders == 0 && !HasIncludedAsides) return [];
            var included = Segments.Append(_transformer.Whole).SelectMany(segment => segment.IncludedAsides ?? []);
            return [.. Segments.SelectMany(segment => segment.Asides ?? []), .. included];
        }
    }

    /// <summary>Whether an included text has ever had asides. What follows the last block is then made anew at each update.</summary>
    public bool HasIncludedAsides { get; set; }

    public MarkdownTree Tree => _tree ??= Snapshot([]);

    /// <summary>The diagnostics of the blocks that the last update made anew.</summary>
    public IEnumerable<MarkdownDiagnostic> FreshDiagnostics(bool withSource) =>
        _transformer.Fresh.SelectMany(segment => segment.AllNotices)
            .Concat(withSource ? Source.Notices : [])
            .Take(Processor.Options.Limits.MaxDiagnostics)
            .Select(notice => new MarkdownDiagnostic(notice.Code, notice.Severity, GetPosition(notice.Span), notice.Message));

    /// <param name="text">The whole new text.</param>
    /// <param name="isStreaming">Whether more of it is to come.</param>
    /// <param name="refusal">A file that could not be read, in the text's place.</param>
    public ListChange Update(string text, bool isStreaming, DecodedSource? refusal = null)
    {
        var before = Source;
        var isRefused = refusal is not null || text.Length > Processor.Options.Limits.MaxLength;
        var edit = Prepare(isRefused ? "" : text, isStreaming);
        if (isRefused) SourceProblems.Refuse(Source, refusal);

        if (_mainParser is not null) ParseWithMain();
        else Parse(before, edit);
        if (!ReferenceEquals(before.FrontMatter, Source.FrontMatter)) _parser.Damage = _parser.Damage with { First = 0 };
        return Transform(before.IsStreaming != isStreaming || before.Trailing != Source.Trailing);
    }

    /// <summary>Makes a tree of nodes that did not come from text.</summary>
    public MarkdownTree Adopt(
        Nodes nodes,
        IReadOnlyDictionary<string, object?>? frontMatter,
        FrontMatterFormat format,
        IEnumerable<MarkdownDiagnostic> diagnostics)
    {
        if (frontMatter is not null) Source.FrontMatter = FrontMatterValues.ToPlainMap(frontMatter);
        Source.FrontMatterFormat = format;
        var segment = new Segment(new(0));
        segment.Parsed = DepthLimit.Apply(nodes.IsDefault ? [] : nodes, Processor.Options.Limits, notice =>
            (segment.ParseNotices ??= []).Add(notice));
        _parser.Replace(0, 0, [segment]);
        Transform(isTrailerStale: true);
        return Snapshot([.. diagnostics]);
    }

    /// <summary>Holds stand-ins in the place of some top-level nodes. A segment is parsed again if its own are needed after all.</summary>
    public void Release(int start, ReadOnlySpan<MarkdownNode> standIns, Predicate<MarkdownNode> mustKeep)
    {
        if (_mainParser is not null || _longBlock is not null || Processor.Chain.NeedsWholeDocument) return;
        foreach (var segment in Segments)
        {
            var first = segment.OutputEnd - segment.Output.Length;
            if (first < start || segment.OutputEnd > start + standIns.Length || segment.Questions is not null) continue;
            Nodes output = [.. standIns[(first - start)..(segment.OutputEnd - start)]];
            if (!output.Hold(ConstructSet.Markup) || output.Any(mustKeep.Invoke)) continue;
            output.CopyTo(CollectionsMarshal.AsSpan(Nodes)[first..]);
            (segment.Parsed, segment.Output, segment.Head, segment.IsReleased) = ([], output, null, true);
            (_tree, _hasReleased) = (null, true);
        }
        _tail.Clear();
    }

    /// <summary>Makes all nodes anew that were released.</summary>
    public void Restore()
    {
        if (!_hasReleased) return;
        _hasReleased = false;
        foreach (var segment in Segments)
        {
            if (segment.IsReleased) segment.Output = default;
        }
        _parser.Damage = _parser.Damage with { First = 0 };
        Transform(isTrailerStale: false);
    }

    public void Restore(Segment segment) => _parser.Restore(segment, Source);

    public SourcePosition GetPosition(SourceSpan span) => span.Anchor is { } anchor
        ? anchor.StoredPosition ?? anchor.Included?.GetPosition(span) ?? GetPosition(anchor.Offset + span.Start)
        : default;

    public SourcePosition GetPosition(int offset) => _lines.PositionOf(offset);

    public string GetSource(SourceSpan span) =>
        span.Anchor is null || span.Anchor == PreparedSource.Origin
            ? ""
            : SourceSnapshot.Read(span.Anchor.Included?.Text ?? Source.Text, span, span.Anchor.Offset, Processor.Syntax.Concealer);

    private TextEdit Prepare(string text, bool isStreaming)
    {
        var edit = TextEdit.Between(_given, text);
        var wasClean = ReferenceEquals(_given, _normalized);
        var normalized = SourceNormalizer.IsClean(text, wasClean ? edit.Start : 0, wasClean ? edit.NewEnd : text.Length)
            ? text
            : SourceNormalizer.Normalize(text, isStreaming);
        if (!wasClean || !ReferenceEquals(normalized, text)) edit = TextEdit.Between(_normalized, normalized);

        var (before, wasWhole) = (Source, ReferenceEquals(Source.Text, _normalized));
        (_given, _normalized, Source) = (text, normalized, new(Processor, normalized, isStreaming, edit, _memory));
        foreach (var plugin in Processor.Plugins) plugin.Prepare(Source);
        if (!wasWhole || !ReferenceEquals(Source.Text, normalized)) edit = TextEdit.Between(before.Text, Source.Text);
        _lines.Change(Source.Text, edit.Start);
        return edit;
    }

    private void Parse(PreparedSource before, TextEdit edit)
    {
        var isAppend = edit.Start == before.Text.Length && before.IsStreaming == Source.IsStreaming && before.BodyStart == Source.BodyStart;
        if (isAppend
            && Processor.Chain.TakesParts
            && Processor.Syntax.Foreign is null
            && (_longBlock ??= LongBlock.Begin(_parser))?.TryGrow(Source) == true)
        {
            return;
        }

        // The last block reads differently in a stream, and the parts of a long one are only valid while it grows.
        var reachesEnd = before.IsStreaming != Source.IsStreaming || _longBlock is not null;
        if (reachesEnd) edit = new(edit.Start, before.Text.Length + 1, Source.Text.Length + 1);
        var latestStart = _longBlock?.First ?? int.MaxValue;
        if (before.BodyStart != Source.BodyStart || edit.Start < Source.BodyStart)
        {
            var reach = Math.Max(0, Math.Max(before.BodyStart - edit.OldEnd, Source.BodyStart - edit.NewEnd));
            (edit, latestStart) = (new(0, edit.OldEnd + reach, edit.NewEnd + reach), 0);
        }
        _longBlock = null;
        _parser.Update(Source, edit, latestStart);
    }

    private void ParseWithMain()
    {
        var (text, segment) = (Source.Text[Source.BodyStart..], new Segment(new(Source.BodyStart)));
        if (Processor.Syntax.Concealer is { } concealer) segment.Anchor.Concealed = [(0, text = concealer.ConcealPlain(text))];
        _transformer.ParseWith(_mainParser!, text, segment);
        segment.Parsed = DepthLimit.Apply(segment.Parsed, Processor.Options.Limits, notice => (segment.ParseNotices ??= []).Add(notice));
        if (segment.Anchor.Concealed is not null) segment.Parsed = Placeholders.Show(segment.Parsed, Processor.Syntax.Concealer!);
        _parser.Replace(0, Segments.Count, [segment]);
    }

    private ListChange Transform(bool isTrailerStale)
    {
        var first = _transformer.Run(Segments, _parser.Damage, isTrailerStale);
        (_parser.Damage, _tree) = (Damage.None, null);
        if (Processor.Chain.NeedsWholeDocument) first = 0;

        var start = first == 0 ? 0 : Segments[first - 1].OutputEnd;
        _tail.Clear();
        for (var i = first; i < Segments.Count; i++)
        {
            var segment = Segments[i];
            if (!segment.IsSettledPart)
            {
                _tail.AddRange(
                    (i == Segments.Count - 1 && _longBlock is not null ? _longBlock.Join(segment.Output) : segment.Output).AsSpan());
            }
            segment.OutputEnd = start + _tail.Count;
        }
        return ListChange.Apply(
            Nodes,
            start,
            Processor.Chain.NeedsWholeDocument
                ? _transformer.RunWhole([.. _tail, .. _transformer.Trailer.Output]).AsSpan()
                : CollectionsMarshal.AsSpan(_tail));
    }

    private MarkdownTree Snapshot(ImmutableArray<MarkdownDiagnostic> given)
    {
        Restore();
        var anchors = new (SourceAnchor, int)[Segments.Count];
        var notices = new List<Notice>(Source.Notices);
        for (var i = 0; i < anchors.Length; i++)
        {
            anchors[i] = (Segments[i].Anchor, Segments[i].Anchor.Offset);
            if (Segments[i] is not { ParseNotices: null, Notices: null }) notices.AddRange(Segments[i].AllNotices);
        }
        notices.AddRange(_transformer.Trailer.AllNotices.Concat(_transformer.Whole.AllNotices));

        var (source, limits) = (new SourceSnapshot(Source, anchors), Processor.Options.Limits);
        Nodes children = _longBlock is null ? [.. Nodes, .. Trailer] : [.. Nodes.Select(SettledNode.Expand), .. Trailer];
        return new(Processor, children, source, DiagnosticList.Defer(given, notices, source, limits));
    }
}
