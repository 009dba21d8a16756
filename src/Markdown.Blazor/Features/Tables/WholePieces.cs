using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Tables;

/// <summary>Finds the pipes of a row that stand outside its code, formulas, links and tags.</summary>
internal static class WholePieces
{
    private const int FreeWork = 2_000, WorkPerCharacter = 16;

    /// <summary>The pipes' indexes, or null if the row takes more work than its length explains.</summary>
    public static List<int>? PipesOutside(ReadOnlySpan<char> row, MarkdownSyntax syntax)
    {
        var pipes = new List<int>();
        var pipesBeforeBracket = new Stack<int>();
        var work = FreeWork + ((long)WorkPerCharacter * row.Length);
        for (var at = 0; at < row.Length && work > 0;)
        {
            var rest = row[at..];
            var length = syntax.MeasureVerbatim(row[..at], rest);
            if (length == 0) length = LengthOfPiece(rest, ref work);

            // As in GFM, a pipe after any backslash is escaped.
            if (rest[0] == '|' && row[..at] is not [.., '\\']) pipes.Add(at);
            if (rest[0] == '[') pipesBeforeBracket.Push(pipes.Count);
            if (rest[0] == ']' && pipesBeforeBracket.TryPop(out var before) && LengthOfLinkEnd(rest, ref work) is > 0 and var end)
            {
                pipes.RemoveRange(before, pipes.Count - before);
                length = end;
            }

            at += length;
        }

        return work > 0 ? pipes : null;
    }

    private static int LengthOfPiece(ReadOnlySpan<char> text, ref long work) => text[0] switch
    {
        '\\' => 2,
        '$' => text.RunLength(),
        '`' => LengthOfCode(text, ref work),
        '<' => LengthOfElement(text, ref work),
        _ => 1,
    };

    private static int LengthOfCode(ReadOnlySpan<char> text, ref long work)
    {
        var end = CodeSpan.FindEnd(text);
        if (end < 0) work -= text.Length;
        return end < 0 ? text.RunLength() : end;
    }

    /// <summary>A tag, and also its content if the row holds its end tag.</summary>
    private static int LengthOfElement(ReadOnlySpan<char> text, ref long work)
    {
        var tag = TagScanner.Scan(text);
        work -= tag.Length;
        if (tag.Outcome != ScanOutcome.Whole) return LengthOfAutolink(text);
        if (tag.IsSelfClosing || text[1] == '/' || tag.Name.Equals("br", StringComparison.OrdinalIgnoreCase)) return tag.Length;

        var endTag = text.IndexOf($"</{tag.Name}>", StringComparison.OrdinalIgnoreCase);
        if (endTag < 0) work -= text.Length;
        return Math.Max(tag.Length, endTag);
    }

    private static int LengthOfAutolink(ReadOnlySpan<char> text)
    {
        var end = 1 + text[1..].IndexOfAny('>', '<', ' ');
        return text[end] == '>' && text[..end].Contains("://", StringComparison.Ordinal) ? end + 1 : 1;
    }

    /// <summary>The closing bracket with its address or attributes. It is 0 if the brackets are plain text.</summary>
    private static int LengthOfLinkEnd(ReadOnlySpan<char> text, ref long work)
    {
        if (text is [_, '[' or ']', ..]) return 1;
        if (text is not [_, '(' or '{', ..]) return 0;

        var closer = text[1] == '(' ? ')' : '}';
        var depth = 0;
        for (var at = 1; at < text.Length; at++)
        {
            if (text[at] == text[1]) depth++;
            if (text[at] == closer && --depth == 0) return at + 1;
        }

        work -= text.Length;
        return 0;
    }
}
