using System.Text;
using Markdig.Helpers;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Lays pieces out as the parser will see them, and escapes the characters of text that it would take for syntax.</summary>
internal sealed class TextEscaper
{
    private readonly PieceKind[] _kinds;
    private readonly EscapeKind[] _escapes;

    public TextEscaper(List<Piece> pieces, MarkdownWriter writer, InlinePlace place)
    {
        (Pieces, Writer, Place, Text) = (pieces, writer, place, string.Concat(pieces.Select(piece => piece.Text)));
        (_kinds, _escapes) = (new PieceKind[Text.Length], new EscapeKind[Text.Length]);
        var at = 0;
        foreach (var piece in pieces)
        {
            _kinds.AsSpan(at, piece.Text.Length).Fill(piece.Kind);
            at += piece.Text.Length;
        }
    }

    private enum EscapeKind : byte
    {
        Plain,
        Backslash,
        Entity,
    }

    public List<Piece> Pieces { get; }

    public MarkdownWriter Writer { get; }

    public WritingRules Rules => Writer.Rules;

    public InlinePlace Place { get; }

    /// <summary>The pieces joined, without any escapes.</summary>
    public string Text { get; }

    /// <summary>Whether more text on the same line could complete what is unfinished here.</summary>
    public bool IsEnclosed => Writer.IsInCell || Place.IsContinued || Place.Host is InlineHost.Label or InlineHost.Line;

    /// <summary>The character at an index. Outside the text it is a line feed, as it is for the parser.</summary>
    public char this[int index] => (uint)index < Text.Length ? Text[index] : '\n';

    public bool IsText(int index) => (uint)index < Text.Length && _kinds[index] == PieceKind.Text;

    public bool IsMarkup(int index) => (uint)index < Text.Length && _kinds[index] is not (PieceKind.Text or PieceKind.LineEnd);

    public bool IsLinkStart(int index) => (uint)index < Text.Length && _kinds[index] == PieceKind.LinkStart;

    public bool IsDelimiter(int index) => _kinds[index] is PieceKind.Opener or PieceKind.Closer;

    public bool IsEscaped(int index) => (uint)index < Text.Length && _escapes[index] != EscapeKind.Plain;

    /// <summary>Escapes the characters of text in a range. Markup is left as it is.</summary>
    public void Escape(int start, int length = 1)
    {
        for (var i = start; i < start + length; i++)
        {
            if (IsText(i) && !IsEscaped(i) && !char.IsSurrogate(Text[i]))
                _escapes[i] = Text[i].IsAsciiPunctuation() ? EscapeKind.Backslash : EscapeKind.Entity;
        }
    }

    /// <summary>Escapes the first characters of each occurrence of a string.</summary>
    public void EscapeEach(string value, int length)
    {
        for (var at = Text.IndexOf(value, StringComparison.Ordinal); at >= 0; at = Text.IndexOf(value, at + 1, StringComparison.Ordinal))
            Escape(at, length);
    }

    public void UseEntity(int index) => _escapes[index] = EscapeKind.Entity;

    public bool IsEntity(int index) => _escapes[index] == EscapeKind.Entity;

    /// <summary>The places of a character in the author's text.</summary>
    public IEnumerable<int> Find(char character)
    {
        for (var at = Text.IndexOf(character); at >= 0; at = Text.IndexOf(character, at + 1))
        {
            if (IsText(at)) yield return at;
        }
    }

    /// <summary>The length of the run at an index: the same character, and all of it text or all of it not.</summary>
    public int RunAt(int index)
    {
        var end = index + 1;
        while (end < Text.Length && Text[end] == Text[index] && IsText(end) == IsText(index)) end++;
        return end - index;
    }

    /// <param name="isParagraph">Whether it will be read as a paragraph, so that a line of it could open a block.</param>
    public string Write(bool isParagraph)
    {
        var misreadings = new Misreadings(this, isParagraph);
        while (true)
        {
            ApplyRules();
            var written = Join(out var origins);
            if (!misreadings.Escape(written, origins)) return written;
        }
    }

    /// <summary>A later step may depend on what the earlier ones have escaped.</summary>
    private void ApplyRules()
    {
        LineStartEscapes.Apply(this);
        CallEscapes.Apply(this);
        foreach (var escape in Rules.Escapes) escape(this);
        BracketEscapes.Apply(this);
        CharacterEscapes.Apply(this);
        PairEscapes.Apply(this);
        foreach (var escape in Rules.LateEscapes) escape(this);
        DirectiveEscapes.Apply(this);
    }

    /// <param name="origins">For each character of the result, and for its end, the index in <see cref="Text"/>.</param>
    private string Join(out List<int> origins)
    {
        var written = new StringBuilder(Text.Length);
        origins = new(Text.Length + 1);
        for (var i = 0; i < Text.Length; i++)
        {
            var c = Text[i];
            if (IsEntity(i)) written.Append(AttributeSyntax.Entity(c));
            else if (IsEscaped(i) || (c == '\\' && WouldEscapeNext(i))) written.Append('\\').Append(c);
            else written.Append(c);

            while (origins.Count < written.Length) origins.Add(i);
        }

        origins.Add(Text.Length);
        return written.ToString();
    }

    private bool WouldEscapeNext(int at) => IsText(at) && (this[at + 1] == '\n' || this[at + 1].IsAsciiPunctuation() || IsEscaped(at + 1));
}
