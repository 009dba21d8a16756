using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Square brackets in text. No link definition is ever written, so a pair by itself is harmless.</summary>
internal static class BracketEscapes
{
    public static void Apply(TextEscaper text)
    {
        if (!text.Text.AsSpan().ContainsAny('[', ']')) return;

        // One list of unmatched brackets for the text as a whole, and one for each link or label that is open.
        var scopes = new Stack<List<int>>([[]]);
        var start = 0;
        foreach (var piece in text.Pieces)
        {
            if (piece.Kind == PieceKind.Text)
                Match(text, start, piece.Text.Length, scopes.Peek(), isInBrackets: scopes.Count > 1 || text.Place.Host == InlineHost.Label);
            else if (piece.Kind is PieceKind.LinkStart or PieceKind.LabelStart) scopes.Push([]);
            else if (piece.Kind == PieceKind.BracketEnd) EscapeAll(text, scopes.Pop());
            if (piece.Kind != PieceKind.Text && piece.Text[0] == '[' && text[start - 1] == '!') text.Escape(start - 1);
            start += piece.Text.Length;
        }

        // A bracket that stays open also keeps a later footnote or definition from being read as text.
        if (text.IsEnclosed) EscapeAll(text, scopes.Peek());
        if (text.Dialect.Math) KeepFromMath(text);
    }

    private static void Match(TextEscaper text, int start, int length, List<int> open, bool isInBrackets)
    {
        for (var i = start; i < start + length; i++)
        {
            if (text[i] == '[' && text[i + 1] == '^' && text.Writer.HasFootnotes) text.Escape(i);
            else if (text[i] == '[') open.Add(i);
            else if (text[i] == ':' && text[i - 1] == ']' && text.IsMarkup(i - 1) && text.Dialect.Footnotes) text.Escape(i);
            else if (text[i] != ']') continue;
            else if (open.Count > 0 && text[i + 1] != '(' && !IsMarker(text, open[^1], i)) open.RemoveAt(open.Count - 1);
            else
            {
                // With its own partner escaped, the bracket would take the next one out.
                EscapeAll(text, open);
                if (isInBrackets) text.Escape(i);
            }
        }
    }

    /// <summary>Whether a pair is a definition's label, a task's box or an alert's type.</summary>
    private static bool IsMarker(TextEscaper text, int opener, int closer)
    {
        if (text.Place.Host != InlineHost.Paragraph || text[opener - 1] != '\n') return false;
        var content = text.Text.AsSpan((opener + 1)..closer);
        if (text[closer + 1] == ':') return opener == 0 || content is ['^', ..];
        return opener == 0 && (
            (text.Place.StartsItem && text.Dialect.Tasks && content is " " or "x" or "X" && char.IsWhiteSpace(text[closer + 1]))
            || (text.Place.StartsQuote
                && text.Dialect.Alerts
                && content is ['!', .. var type]
                && text[closer + 1] is '\n' or '\\'
                && text.Dialect.Options.Admonitions.TypeOf(type.ToString()) is not null));
    }

    private static void EscapeAll(TextEscaper text, List<int> open)
    {
        foreach (var at in open) text.Escape(at);
        open.Clear();
    }

    /// <summary>An escaped bracket at the start of a line opens a formula, if a line ends in its partner.</summary>
    private static void KeepFromMath(TextEscaper text)
    {
        var mayClose = text.Text.Contains("\\]", StringComparison.Ordinal);
        for (var start = 0; start < text.Text.Length; start = text.Text.LineEnd(start) + 1)
        {
            if (text[start] == '[' && text.IsEscaped(start) && (mayClose || text[start + 1] == '\n')) text.UseEntity(start);
        }
    }
}
