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

    internal SourceSpan Through(SourceSpan last) =>
        DistanceTo(last) + last.Length is { } length and >= 0 ? new(Anchor!, Start, length) : this;

    /// <summary>How far after its start another span starts, or null if the two are not in one text.</summary>
    internal int? DistanceTo(SourceSpan other) =>
        Anchor is not null && Anchor == other.Anchor ? other.Start - Start : other.Offset - Offset;
}
