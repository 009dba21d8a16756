using System.Text;
using Markdig.Helpers;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Lays pieces out as the parser will see them, and escapes the characters of text that it would take for syntax.</summary>
internal sealed class TextEscaper
{
    private readonly PieceKind[] _kinds;
    private readonly Spelling[] _spellings;

    public TextEscaper(List<Piece> pieces, MarkdownWriter writer, InlinePlace place)
    {
        (Pieces, Writer, Place, Text) = (pieces, writer, place, string.Concat(pieces.Select(piece => piece.Text)));
        (_kinds, _spellings) = (new PieceKind[Text.Length], new Spelling[Text.Length]);
        var at = 0;
        foreach (var piece in pieces)
        {
            _kinds.AsSpan(at, piece.Text.Length).Fill(piece.Kind);
            at += piece.Text.Length;
        }
    }

    private enum Spelling : byte
    {
        Plain,
        Backslash,
        Entity,
    }

    public List<Piece> Pieces { get; }

    public MarkdownWriter Writer { get; }

    public Dialect Dialect => Writer.Dialect;

    public InlinePlace Place { get; }

    /// <summary>The pieces joined, without any escapes.</summary>
    public string Text { get; }

    /// <summary>Whether more text on the same line could complete what is unfinished here.</summary>
    public bool IsEnclosed => Writer.IsInCell || Place.IsContinued || Place.Host is InlineHost.Label or InlineHost.Line;

    /// <summary>The character at an index. Outside the text it is a line feed, as it is for the parser.</summary>
    public char this[int index] => (uint)index < Text.Length ? Text[index] : '\n';

    public bool IsText(int index) => (uint)index < Text.Length && _kinds[index] == PieceKind.Text;

    public bool IsMarkup(int index) => (uint)index < Text.Length && _kinds[index] is not (PieceKind.Text or PieceKind.LineEnd);

    public bool IsDelimiter(int index) => _kinds[index] is PieceKind.Opener or PieceKind.Closer;

    public bool IsEscaped(int index) => (uint)index < Text.Length && _spellings[index] != Spelling.Plain;

    /// <summary>Escapes the characters of text in a range. Markup is left as it is.</summary>
    public void Escape(int start, int length = 1)
    {
        for (var i = start; i < start + length; i++)
        {
            if (IsText(i) && !IsEscaped(i) && !char.IsSurrogate(Text[i]))
                _spellings[i] = Text[i].IsAsciiPunctuation() ? Spelling.Backslash : Spelling.Entity;
        }
    }

    public void UseEntity(int index) => _spellings[index] = Spelling.Entity;

    /// <summary>The length of the run at an index: the same character, and all of it text or all of it not.</summary>
    public int RunAt(int index)
    {
        var end = index + 1;
        while (end < Text.Length && Text[end] == Text[index] && IsText(end) == IsText(index)) end++;
        return end - index;
    }

    public string Write()
    {
        // A later step may depend on what the earlier ones have escaped.
        LineStartEscapes.Apply(this);
        BracketEscapes.Apply(this);
        CharacterEscapes.Apply(this);
        PairEscapes.Apply(this);
        ColonEscapes.Apply(this);

        var written = new StringBuilder(Text.Length);
        for (var i = 0; i < Text.Length; i++)
        {
            var c = Text[i];
            if (_spellings[i] == Spelling.Entity) written.Append(AttributeSyntax.Entity(c));
            else if (IsEscaped(i)
                || (c == '\\' && IsText(i) && (this[i + 1] == '\n' || this[i + 1].IsAsciiPunctuation() || IsEscaped(i + 1))))
            {
                written.Append('\\').Append(c);
            }
            else written.Append(c);
        }

        return written.ToString();
    }
}
