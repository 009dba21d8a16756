using System.Collections.ObjectModel;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Plugins;

/// <summary>The text of one update, and what the plugins make of it before it is parsed.</summary>
internal sealed class PreparedSource(
    MarkdownProcessor processor, string text, bool isStreaming, TextEdit edit, PreparedSource? before)
{
    private Dictionary<MarkdownPlugin, object>? _memory = before?._memory;

    /// <summary>The start of the text, for the spans of what lies outside all blocks.</summary>
    public static SourceAnchor Origin { get; } = new(0);

    public MarkdownProcessor Processor => processor;

    /// <summary>The lines of <see cref="Text"/>. Each update hands them on, since most stay.</summary>
    public LineIndex Lines { get; } = before?.Lines ?? new("");

    /// <summary>The normalised text. A plugin may cut its end off.</summary>
    public string Text { get; set; } = text;

    public bool IsStreaming => isStreaming;

    /// <summary>How the whole normalised text differs from that of the last update.</summary>
    public TextEdit Edit => edit;

    /// <summary>Where the blocks start.</summary>
    public int BodyStart { get; set; }

    public ImpliedSection? ImpliedSection { get; set; }

    public IReadOnlyDictionary<string, object?> FrontMatter { get; set; } = ReadOnlyDictionary<string, object?>.Empty;

    public FrontMatterFormat FrontMatterFormat { get; set; }

    /// <summary>Where the front matter's top-level keys stand in the text.</summary>
    public IEnumerable<(string Key, int Offset)> FrontMatterKeys { get; set; } = [];

    /// <summary>The text before <see cref="BodyStart"/> with its secrets concealed, if it has any.</summary>
    public string? ConcealedHead { get; set; }

    /// <summary>Whether the text has ever had a line that may be a condition. All of it is read again when that changes.</summary>
    public bool MayHoldConditions { get; set; }

    /// <summary>The nodes that end the document.</summary>
    public Nodes Trailing { get; set; } = [];

    public ImmutableArray<Notice> Notices { get; set; } = [];

    /// <summary>Adds a diagnostic at an offset in the text.</summary>
    public void Report(int offset, string code, string message, DiagnosticSeverity severity) =>
        Notices = Notices.Add(new(code, severity, new(Origin, offset, 0), message));

    /// <summary>What a plugin keeps from one update of this document to the next.</summary>
    public T Memory<T>(MarkdownPlugin plugin) where T : class, new()
    {
        _memory ??= [];
        if (!_memory.TryGetValue(plugin, out var kept)) _memory[plugin] = kept = new T();
        return (T)kept;
    }

    public SourcePosition GetPosition(SourceSpan span)
    {
        if (span.Anchor is not { } anchor) return default;
        return anchor.StoredPosition ?? anchor.Included?.GetPosition(span) ?? Lines.PositionOf(anchor.Offset + span.Start);
    }

    public string GetSource(SourceSpan span)
    {
        if (span.Anchor is not { } anchor || anchor == Origin) return "";
        return ConcealedText.Read(anchor.Included?.Text ?? Text, span, anchor.Offset, Processor.Syntax.Concealer);
    }
}
