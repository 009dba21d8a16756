using System.Text;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>Collects pieces, and spells as entities the white space that a parser would drop.</summary>
internal sealed class PieceList(WritingRules rules, bool hasLines, bool breaksAtLineEnds)
{
    private readonly List<Piece> _pieces = [];
    private readonly StringBuilder _text = new();
    private bool _hasBreak;

    /// <summary>Whether a line end may be written as one.</summary>
    public bool HasLines { get; set; } = hasLines;

    /// <summary>The last character so far, or a line feed at the start.</summary>
    public char Last => _text.Length > 0 ? _text[^1] : _hasBreak || _pieces.Count == 0 ? '\n' : _pieces[^1].Text[^1];

    public bool EndsInMarkup => _text.Length == 0;

    public void AddText(string text) => _text.Append(text);

    public void AddBreak()
    {
        Flush(isEnd: false);
        _hasBreak = true;
    }

    public void Add(PieceKind kind, string text)
    {
        if (text.Length > 0) Add(new(kind, text));
    }

    /// <summary>Returns the piece's index.</summary>
    public int Add(Piece piece)
    {
        Flush(isEnd: false);
        _pieces.Add(piece);
        return _pieces.Count - 1;
    }

    public List<Piece> Finish()
    {
        Flush(isEnd: true);
        return _pieces;
    }

    private bool IsAtLineStart => _pieces is [] or [.., { Kind: PieceKind.LineEnd }];

    private void Flush(bool isEnd)
    {
        if (_text.Length == 0 && !_hasBreak) return;
        var text = _text.ToString();
        _text.Clear();
        var start = _hasBreak ? FlushBreak(text, isEnd) : 0;
        for (var i = start; i < text.Length; i++)
        {
            var c = text[i];
            if (!char.IsWhiteSpace(c) && c != '\uFEFF') continue;
            var (startsLine, endsAll) = (i == start && IsAtLineStart, isEnd && i + 1 == text.Length);
            var isLineEnd = c == '\n' && HasLines && !breaksAtLineEnds && !startsLine && !endsAll;
            var isTrimmed = c is ' ' or '\t' or '\f' or '\v'
                && (startsLine || endsAll || (HasLines && i + 1 < text.Length && text[i + 1] == '\n'));
            if (!isTrimmed && c is not ('\n' or '\r') && !(c == '\uFEFF' && startsLine)) continue;

            if (i > start) _pieces.Add(new(PieceKind.Text, text[start..i]));
            _pieces.Add(isLineEnd ? new(PieceKind.LineEnd, "\n") { Fallback = "&#10;" } : new(PieceKind.Markup, AttributeSyntax.Entity(c)));
            start = i + 1;
        }

        if (start < text.Length) _pieces.Add(new(PieceKind.Text, text[start..]));
    }

    /// <summary>Returns how much of the text after the break it has taken: the parser gives a break its line end.</summary>
    private int FlushBreak(string text, bool isEnd)
    {
        _hasBreak = false;
        var taken = text.StartsWith('\n') ? 1 : 0;
        var tag = !rules.Html ? "&#10;" : taken == 0 ? "<br>" : "<br>&#10;";
        if (!HasLines || (isEnd && taken == text.Length)) _pieces.Add(new(PieceKind.Tag, tag));
        else _pieces.Add(new(PieceKind.LineEnd, NeedsNoBackslash() ? "\n" : "\\\n") { Fallback = tag });
        return taken;

        bool NeedsNoBackslash() => breaksAtLineEnds && !IsAtLineStart && _pieces[^1].Text[^1] is not (' ' or '\t');
    }
}
