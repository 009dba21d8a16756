using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>
/// A stretch of source text. It is stored relative to its top-level block, so a node stays valid while text moves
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

    internal SourceSpan Slice(int start, int length) => Anchor is null ? default : new(Anchor, Start + start, length);

    internal SourceSpan Through(SourceSpan last) =>
        Anchor is not null && Anchor == last.Anchor && last.End >= Start ? new(Anchor, Start, last.End - Start) : this;
}
