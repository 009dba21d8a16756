using MarkdownBlazor.Parsing;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>The text of a tree, and where its blocks stood. A live document moves on; this does not.</summary>
internal sealed class SourceSnapshot(PreparedSource source, (SourceAnchor Anchor, int Offset)[] anchors)
{
    private readonly string _text = source.Text;
    private readonly string? _concealedHead = source.ConcealedHead;
    private readonly IEnumerable<(string Key, int Offset)> _frontMatterKeys = source.FrontMatterKeys;
    private readonly Concealer? _concealer = source.Processor.Syntax.Concealer;
    private readonly LineIndex _lines = new(source.Text);
    private readonly Lazy<Dictionary<SourceAnchor, int>> _offsets = new(() => anchors.DistinctBy(entry => entry.Anchor).ToDictionary());

    public IReadOnlyDictionary<string, object?> FrontMatter { get; } = source.FrontMatter;

    public FrontMatterFormat FrontMatterFormat { get; } = source.FrontMatterFormat;

    public int Length => _text.Length;

    public SourcePosition GetPosition(SourceSpan span)
    {
        if (span.Anchor?.StoredPosition is { } stored) return stored;
        if (span.Anchor?.Included is { } included) return included.GetPosition(span);
        if (OffsetOf(span) is not { } offset) return default;
        lock (_lines) return _lines.PositionOf(offset + span.Start);
    }

    /// <summary>The place of the first such key of the front matter, or else the text's start.</summary>
    public SourcePosition GetKeyPosition(Predicate<string> isWanted) =>
        GetPosition(new(PreparedSource.Origin, _frontMatterKeys.FirstOrDefault(entry => isWanted(entry.Key)).Offset, 0));

    public string GetSource(SourceSpan span)
    {
        if (span.Anchor?.Included is { } included) return ConcealedText.Read(included.Text, span, span.Anchor.Offset, _concealer);
        if (OffsetOf(span) is not { } offset || span.Anchor == PreparedSource.Origin) return "";
        return ConcealedText.Read(_text, span, offset, _concealer);
    }

    public string PublicText()
    {
        if (_concealer is null) return _text;
        var copy = _text.ToCharArray();
        ConcealedText.Overlay(copy, 0, _concealedHead ?? "");
        foreach (var (anchor, offset) in anchors)
        {
            foreach (var (at, concealed) in anchor.Concealed ?? []) ConcealedText.Overlay(copy, offset + at, concealed);
        }
        return _concealer.Show(new(copy));
    }

    private int? OffsetOf(SourceSpan span) =>
        span.Anchor == PreparedSource.Origin ? 0
        : span.Anchor is not null && _offsets.Value.TryGetValue(span.Anchor, out var offset) ? offset
        : null;
}
