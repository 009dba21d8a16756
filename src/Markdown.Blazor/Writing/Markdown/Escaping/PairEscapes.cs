using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Markers in text that only mean something with a partner: those of emphasis and its kin, and backticks.</summary>
internal static class PairEscapes
{
    public static void Apply(TextEscaper text)
    {
        foreach (var marker in text.Rules.Inlines.Delimiters.Select(rule => rule.Character).Union("*_")) EscapeDelimiters(text, marker);
        EscapeBackticks(text);
    }

    public static List<(int Start, int Length)> RunsOf(TextEscaper text, char marker)
    {
        var runs = new List<(int, int)>();
        for (var (at, length) = (text.Text.IndexOf(marker), 0); at >= 0; at = text.Text.IndexOf(marker, at + length))
            runs.Add((at, length = text.RunAt(at)));
        return runs;
    }

    public static bool TouchesMarkup(TextEscaper text, int start, int length) =>
        text[start - 1] == text[start] || text[start + length] == text[start];

    private static void EscapeDelimiters(TextEscaper text, char marker)
    {
        // The runs that may still open, by the length of run that could close them. Any length closes emphasis.
        var openers = new Dictionary<int, List<(int Start, int Length)>>();
        var previousEnd = 0;
        foreach (var (start, length) in RunsOf(text, marker))
        {
            foreach (var (key, waiting) in openers)
            {
                if (text.Rules.Inlines.FindDelimiter(marker, key) is { IsTight: true }
                    && EndsTightPair(text.Text.AsSpan(previousEnd..start)))
                {
                    waiting.Clear();
                }
            }

            previousEnd = start + length;
            var isText = text.IsText(start);
            if (isText && (text.IsEscaped(start) || TouchesMarkup(text, start, length))) text.Escape(start, length);
            if (isText ? text.IsEscaped(start) : !text.IsDelimiter(start)) continue;

            var (canOpen, canClose) = isText
                ? Flanking.Of(text.Text.AsSpan(0, start), marker, length, text.Text.AsSpan(start + length), text.Rules.Inlines)
                : (true, true);
            if (!canOpen && !canClose) continue;
            var kind = marker is '*' or '_' ? 0 : length;
            if (!openers.TryGetValue(kind, out var open)) openers[kind] = open = [];
            if (canClose && open.Count > 0)
            {
                foreach (var opener in open) text.Escape(opener.Start, opener.Length);
                text.Escape(start, length);

                // One stays, because an escaped opener may have been markup, which cannot be escaped.
                open.RemoveAll(opener => text.IsText(opener.Start));
                if (open.Count > 1) open.RemoveRange(1, open.Count - 1);
            }

            if (canOpen && !text.IsEscaped(start)) open.Add((start, length));
        }
    }

    private static bool EndsTightPair(ReadOnlySpan<char> between)
    {
        foreach (var c in between)
        {
            if (Flanking.EndsTightPair(c)) return true;
        }

        return false;
    }

    private static void EscapeBackticks(TextEscaper text)
    {
        if (RunsOf(text, '`') is var runs
            && (runs.Count > 1
                || text.IsEnclosed
                || text.Place.Host == InlineHost.Cell && text.Text.Contains("<br", StringComparison.Ordinal)))
        {
            runs.ForEach(run => text.Escape(run.Start, run.Length));
        }
    }
}
