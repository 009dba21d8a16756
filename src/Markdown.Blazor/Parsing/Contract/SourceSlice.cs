using MarkdownBlazor.Text;

namespace MarkdownBlazor;

/// <summary>A piece of the text that knows where it stands, so that the nodes made of it have their positions.</summary>
public readonly struct SourceSlice
{
    internal SourceSlice(TextRange range) => Range = range;

    /// <summary>The characters.</summary>
    public ReadOnlySpan<char> Text => Range.Source is null ? default : Range.Span;

    /// <summary>The number of characters.</summary>
    public int Length => Range.End - Range.Start;

    internal TextRange Range { get; }

    /// <summary>Joins pieces of one block into a text, in which each character keeps its position.</summary>
    public static SourceSlice Join(string separator, IReadOnlyList<SourceSlice> pieces)
    {
        ArgumentNullException.ThrowIfNull(pieces);
        if (pieces.Count <= 1) return pieces.Count == 0 ? default : pieces[0];

        var source = pieces[0].Range.Source;
        var joined = new SourceText.Builder(source);
        for (var i = 0; i < pieces.Count; i++)
        {
            var piece = pieces[i].Range;
            if (piece.Source != source) throw new ArgumentException("The pieces must be cut from the same text.", nameof(pieces));

            joined.Append(piece.Start, piece.End);
            if (i + 1 < pieces.Count) joined.Append(separator, piece.End);
        }

        return new(joined.Build());
    }

    /// <summary>Cuts out a part. A range, as in <c>slice[2..]</c>, does the same.</summary>
    public SourceSlice Slice(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, Length - start);
        return new(new(Range.Source, Range.Start + start, Range.Start + start + length));
    }

    /// <summary>Cuts off the white space at both ends.</summary>
    public SourceSlice Trim() => Length == 0 ? this : new(Range.Trim());

    /// <summary>Returns the characters.</summary>
    public override string ToString() => Text.ToString();
}
