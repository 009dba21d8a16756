using System.Text;

namespace MarkdownBlazor.Text;

/// <summary>Text to parse, which knows where each of its characters stands in the document.</summary>
internal sealed class SourceText
{
    private readonly int _shift;
    private readonly List<int>? _pieceStarts;
    private readonly List<int>? _pieceOffsets;
    private readonly SourceText? _parent;

    /// <param name="text">The document, or a stretch of it.</param>
    /// <param name="shift">Where the stretch starts.</param>
    public SourceText(string text, int shift = 0) => (Text, _shift) = (text, shift);

    private SourceText(string text, SourceText parent, List<int> pieceStarts, List<int> pieceOffsets) =>
        (Text, _parent, _pieceStarts, _pieceOffsets) = (text, parent, pieceStarts, pieceOffsets);

    public string Text { get; }

    private bool IsGenerated { get; init; }

    /// <summary>Text that is not the author's. All of it stands at one offset.</summary>
    public static SourceText Generated(string text, int offset) => new(text, offset) { IsGenerated = true };

    public int OffsetOf(int index)
    {
        if (_parent is not null) return _parent.OffsetOf(IndexInParent(index));
        return IsGenerated ? _shift : index + _shift;
    }

    /// <summary>Where an index lies in a text that this one was joined from.</summary>
    public int IndexIn(SourceText origin, int index) =>
        this == origin || _parent is null ? index : _parent.IndexIn(origin, IndexInParent(index));

    private int IndexInParent(int index)
    {
        var found = _pieceStarts!.BinarySearch(index);
        var piece = found >= 0 ? found : ~found - 1;
        return piece < 0 ? 0 : _pieceOffsets![piece] + index - _pieceStarts[piece];
    }

    /// <summary>Joins pieces of another text, such as a paragraph's lines without their quote marks.</summary>
    public sealed class Builder(SourceText parent)
    {
        private readonly StringBuilder _text = new();
        private readonly List<int> _starts = [];
        private readonly List<int> _offsets = [];

        public void Append(int start, int end) => Append(parent.Text.AsSpan(start, end - start), start);

        /// <summary>Adds text that stands for what is at an index of the other text.</summary>
        public void Append(ReadOnlySpan<char> piece, int at)
        {
            if (piece.IsEmpty) return;
            _starts.Add(_text.Length);
            _offsets.Add(at);
            _text.Append(piece);
        }

        public TextRange Build() => new(new(_text.ToString(), parent, _starts, _offsets), 0, _text.Length);
    }
}

/// <summary>A stretch of a <see cref="SourceText"/>.</summary>
internal readonly record struct TextRange(SourceText Source, int Start, int End)
{
    public ReadOnlySpan<char> Span => Source.Text.AsSpan(Start, End - Start);

    public TextRange Trim()
    {
        var (text, start, end) = (Source.Text, Start, End);
        while (start < end && text[start] is ' ' or '\t' or '\n') start++;
        while (start < end && text[end - 1] is ' ' or '\t' or '\n') end--;
        return new(Source, start, end);
    }
}
