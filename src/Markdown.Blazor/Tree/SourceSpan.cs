using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>
/// A stretch of source text. It is stored relative to its block, so a node stays valid while text moves
/// around it. A tree or a plugin's context turns it into a <see cref="SourcePosition"/> or into text.
/// </summary>
public readonly record struct SourceSpan
{
    internal SourceSpan(SourceAnchor anchor, int start, int length) => (Anchor, Start, Length) = (anchor, start, length);

    /// <summary>The number of characters.</summary>
    public int Length { get; }

    /// <summary>The included file that the text stands in, or null for the document itself.</summary>
    public string? File => Anchor?.Included?.File;

    internal SourceAnchor? Anchor { get; }

    internal int Start { get; }

    internal int End => Start + Length;

    /// <summary>Where it starts in a live document just now, or null if it stands elsewhere or nowhere.</summary>
    internal int? Offset => Anchor is { IsInDocument: true } ? Anchor.Offset + Start : null;

    internal SourceSpan Slice(int start, int length) => Anchor is null ? default : new(Anchor, Start + start, length);

    internal SourceSpan Through(SourceSpan last)
    {
        if (Anchor is null || last.Anchor is null) return this;
        var isSameText = Anchor == last.Anchor || (Anchor.IsInDocument && last.Anchor.IsInDocument);
        var length = last.Anchor.Offset + last.End - (Anchor.Offset + Start);
        return isSameText && length >= 0 ? new(Anchor, Start, length) : this;
    }
}
