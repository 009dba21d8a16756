using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Text at the start of a line that would open or close a block, or be tied to one.</summary>
internal static class LineStartEscapes
{
    public static void Apply(TextEscaper text)
    {
        var (source, place) = (text.Text, text.Place);
        if (place.Host == InlineHost.Heading) EscapeClosingSigns(text);
        if (place.Host != InlineHost.Paragraph) return;

        EscapeTrigger(text, 0, place.FirstLineTrigger);
        for (var start = 0; start < source.Length; start = source.LineEnd(start) + 1)
        {
            var line = source.AsSpan(start..source.LineEnd(start));
            if (MarkerIn(line, text.Rules) is var (at, length)) text.Escape(start + at, length);
            if (ClosesContainer(line, text.Writer)) text.Escape(start);
            EscapeTrigger(text, start, place.Trigger);
        }
    }

    /// <summary>The characters to escape so that a line opens no block.</summary>
    public static (int At, int Length)? MarkerIn(ReadOnlySpan<char> line, WritingRules rules)
    {
        if (line.IsEmpty) return null;
        var (first, run) = (line[0], line.RunLength());
        if (char.IsAsciiDigit(first))
        {
            return line.IndexOfAnyExceptInRange('0', '9') is > 0 and <= 9 and var digits
                && line[digits] is '.' or ')'
                && EndsWord(line, digits + 1)
                ? (digits, 1)
                : null;
        }

        var isMarker = first switch
        {
            '>' => true,
            '#' => run <= 6 && EndsWord(line, run),
            '-' => EndsWord(line, 1) || !line.ContainsAnyExcept("- \t"),
            '+' => EndsWord(line, 1),
            '*' or '_' => (first == '*' && EndsWord(line, 1)) || (!line.ContainsAnyExcept(first, ' ', '\t') && line.Count(first) >= 2),
            '=' => run == line.Length,
            '`' or '~' => run >= 3,
            '<' => line is [_, '/' or '!' or '?', ..] || (line.Length > 1 && char.IsAsciiLetter(line[1])),
            ':' => rules.Processor.Syntax.Directives != DirectiveReach.None
                && (run > 2 || (run == 2 && DirectiveHead.NameLength(line[2..]) > 0)),
            _ => false,
        };

        // What is left of these runs could pair with another.
        if (isMarker) return (0, first is '*' or '_' or '`' or '~' or '=' ? run : 1);

        foreach (var lengthIn in rules.LineMarkers)
        {
            if (lengthIn(line) is > 0 and var length) return (0, length);
        }
        return null;
    }

    public static void EscapeTrigger(TextEscaper text, int start, string? trigger)
    {
        if (trigger is null || !text.Text.AsSpan(start).StartsWith(trigger)) return;
        text.Escape(start + Math.Max(0, trigger.AsSpan().IndexOfAny(":.-!#")));
    }

    private static bool ClosesContainer(ReadOnlySpan<char> line, MarkdownWriter writer)
    {
        foreach (var end in writer.OpenEnds)
        {
            if (end.Length > 0 && line.StartsWith(end)) return true;
        }
        return false;
    }

    private static bool EndsWord(ReadOnlySpan<char> line, int at) => at == line.Length || char.IsWhiteSpace(line[at]);

    private static void EscapeClosingSigns(TextEscaper text)
    {
        var start = text.Text.AsSpan().TrimEnd('#').Length;
        if (start == 0 || text[start - 1] is ' ' or '\t') text.Escape(start);
    }
}
