using System.Text;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>A formula that starts in a paragraph's text and goes on over lines that look like other blocks.</summary>
internal static class OpenFormula
{
    /// <summary>The characters that start both a line of TeX and a block.</summary>
    public const string LineStarts = "=+-*>|0123456789";

    private const int MostLines = 64;

    /// <summary>Whether the line is a part of a formula that is open in the paragraph above it.</summary>
    public static bool TakesLine(SyntaxLine line, bool takesBrackets)
    {
        if (Find(line.Paragraph, takesBrackets) is not var (closer, content)) return false;

        var lines = 0;
        var followsBlankLine = false;
        foreach (var next in line.Following.Prepend(line.Rest))
        {
            if (followsBlankLine || ++lines > MostLines) return false;

            var text = next.Text.TrimStart("> \t");
            var close = text.IndexOf(closer);
            followsBlankLine = text.IsEmpty;
            content.Append(close < 0 ? text : text[..close]).Append('\n');

            // A closer that starts its line is hardly a rating of prices.
            if (close >= 0) return TexHeuristics.Judge(content.ToString()) >= (close == 0 ? Likeness.Symbols : Likeness.Equation);
        }

        return line.IsStreaming && TexHeuristics.Judge(content.ToString(), isUnfinished: true) >= Likeness.Equation;
    }

    /// <summary>The closer that the paragraph's last formula waits for, and its text so far. Null if none is open.</summary>
    public static (string Closer, StringBuilder Content)? Find(IReadOnlyList<SourceSlice> paragraph, bool takesBrackets)
    {
        if (paragraph.Count > MostLines) return null;

        string? closer = null;
        var opener = (Line: 0, End: 0);
        for (var i = 0; i < paragraph.Count; i++)
        {
            var text = paragraph[i].Text;
            if (!text.ContainsAny('$', '\\') || text.Contains('`')) continue;

            var opened = Follow(text, ref closer, takesBrackets);
            if (opened >= 0) opener = (i, opened);
        }

        if (closer is null) return null;

        var content = new StringBuilder();
        content.Append(paragraph[opener.Line].Text[opener.End..]).Append('\n');
        for (var i = opener.Line + 1; i < paragraph.Count; i++) content.Append(paragraph[i].Text).Append('\n');
        return (closer, content);
    }

    /// <summary>Follows the markers of one line, and returns the index after the last opener, or -1.</summary>
    private static int Follow(ReadOnlySpan<char> line, ref string? closer, bool takesBrackets)
    {
        var opened = -1;
        for (var at = 0; at < line.Length; at++)
        {
            var rest = line[at..];
            if (rest[0] is not ('$' or '\\')) continue;

            if (closer is not null && rest.StartsWith(closer))
            {
                at += closer.Length - 1;
                closer = null;
            }
            else if (closer is null && MathBlockRule.MarkersOf(rest, takesBrackets) is { } markers)
            {
                closer = markers.Closer;
                opened = at + markers.Opener.Length;
                at = opened - 1;
            }
            else if (rest[0] == '\\') at++;
        }

        return opened;
    }
}
