namespace MarkdownBlazor.Writing.Markdown.Inlines;

internal enum PieceKind : byte
{
    /// <summary>The author's text, which may need escapes.</summary>
    Text,

    /// <summary>Syntax, written as it is.</summary>
    Markup,

    /// <summary>The bracket that opens a link's or an image's text.</summary>
    LinkStart,

    /// <summary>The bracket that opens a directive's label.</summary>
    LabelStart,

    /// <summary>The bracket that ends either, with what belongs to it.</summary>
    BracketEnd,

    /// <summary>The markers of emphasis and its kin.</summary>
    Opener,

    Closer,

    /// <summary>The end of a line, with the backslash of a hard break.</summary>
    LineEnd,

    /// <summary>An HTML tag, or a slot's.</summary>
    Tag,

    /// <summary>A component's tag.</summary>
    CallTag,
}

/// <summary>A part of running text whose spelling may still depend on its neighbours.</summary>
internal sealed class Piece(PieceKind kind, string text)
{
    public PieceKind Kind { get; private set; } = kind;

    public string Text { get; private set; } = text;

    /// <summary>The spelling to fall back on, which no neighbour can spoil.</summary>
    public string Fallback { get; init; } = "";

    /// <summary>For an opener or closer: the index of the other one.</summary>
    public int Partner { get; set; }

    /// <summary>For an opener or closer: the number of markers. A closer's text goes on with the element's braces.</summary>
    public int Markers { get; init; }

    /// <summary>For markup that a feature spells: the construct that it stands for.</summary>
    public Construct Construct { get; init; }

    public bool IsDelimiter => Kind is PieceKind.Opener or PieceKind.Closer;

    public void FallBack() => (Kind, Text) = (IsDelimiter ? PieceKind.Tag : PieceKind.Markup, Fallback);

    public void UseMarker(char marker) => Text = string.Concat(new string(marker, Markers), Text.AsSpan(Markers));
}
