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
    }

    private static void Match(TextEscaper text, int start, int length, List<int> open, bool isInBrackets)
    {
        for (var i = start; i < start + length; i++)
        {
            if (text[i] == '[' && !text.IsEscaped(i)) open.Add(i);
            else if (text[i] != ']') continue;
            else if (open.Count > 0 && text[i + 1] != '(' && !IsDefinition(text, open[^1], i)) open.RemoveAt(open.Count - 1);
            else
            {
                // With its own partner escaped, the bracket would take the next one out.
                EscapeAll(text, open);
                if (isInBrackets) text.Escape(i);
            }
        }
    }

    private static bool IsDefinition(TextEscaper text, int opener, int closer) =>
        text.Place.Host == InlineHost.Paragraph && opener == 0 && text[closer + 1] == ':';

    private static void EscapeAll(TextEscaper text, List<int> open)
    {
        foreach (var at in open) text.Escape(at);
        open.Clear();
    }
}
