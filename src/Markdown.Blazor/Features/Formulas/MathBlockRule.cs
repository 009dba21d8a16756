using System.Text;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>Opens a <see cref="MathBlock"/> only if its end is in sight, so that a stray marker swallows nothing.</summary>
internal static class MathBlockRule
{
    private const string Dollars = "$$";

    /// <summary>A search for <c>$$</c> ends at any opener. One for another closer may pass many, and so needs a tight bound.</summary>
    private const int LongestFormula = 100_000, LongestInBrackets = 5_000;

    private const int TabWidth = 4;

    public static (string Opener, string Closer)? MarkersOf(ReadOnlySpan<char> text, bool takesBrackets)
    {
        if (text is ['$', '$', ..]) return (Dollars, Dollars);
        return takesBrackets ? BracketMath.MarkersOf(text) : null;
    }

    public static SyntaxBlock? Open(SyntaxLine line, bool takesBrackets)
    {
        if (MarkersOf(line.Text, takesBrackets) is not var (opener, closer)) return null;
        if (opener == "\\(" || line.Text is ['$', _, '$', ..]) return null;

        var first = line.Text[opener.Length..];
        var isAlone = first.IsBlank();
        var isEnvironment = BracketMath.IsEnvironment(opener);
        if ((isAlone || isEnvironment) && BelongsToFormulaInText(line.Paragraph, opener, takesBrackets)) return null;

        var startsWithTex = !first.Contains('`') && TexHeuristics.Judge(first, isUnfinished: true) >= Likeness.Equation;
        var isSure = isAlone || isEnvironment || startsWithTex;
        if (ReadAhead(line, opener, closer, isSure) is not { } ahead) return null;

        var content = ahead.Content.AsSpan();
        var isOneLine = ahead.IsClosed && !content.Contains('\n');
        var isGap = ahead.IsClosed && content.IsBlank() && content.Contains("\n\n", StringComparison.Ordinal);
        if (isGap || (ahead.HasTail && (isOneLine || !HoldsTex(content)))) return null;
        if (opener == "\\[" && !isAlone && !BracketMath.StandsAlone(content, !ahead.IsClosed)) return null;
        if (isEnvironment && !isAlone && !HoldsTex(content)) return null;

        return new MathBlock(opener, closer) { IsVerbatim = true, IsOneLine = isOneLine };
    }

    private static bool HoldsTex(ReadOnlySpan<char> content) =>
        content.ContainsAny('&', '\\') || TexHeuristics.Judge(content) >= Likeness.Symbols;

    /// <summary>The text up to the closer, or up to the end of a stream. Null if something else comes first.</summary>
    /// <param name="line">The opener's line.</param>
    /// <param name="opener">The marker that starts it.</param>
    /// <param name="closer">The marker to look for.</param>
    /// <param name="isSure">Whether the opener is sure enough to reach past a blank line or a backtick.</param>
    private static Ahead? ReadAhead(SyntaxLine line, string opener, string closer, bool isSure)
    {
        var content = new StringBuilder();
        var longest = closer == Dollars ? LongestFormula : LongestInBrackets;
        var followsBlankLine = false;
        var hasBlankLine = false;
        foreach (var next in line.Following.Prepend(line.Rest[opener.Length..]))
        {
            var text = next.Text;
            var close = text.IndexOf(closer);
            var inside = close < 0 ? text : text[..close];

            var reachesCode = inside.Contains(isSure ? "```" : "`", StringComparison.Ordinal);
            var leavesParagraph = followsBlankLine && (!isSure || inside is ['#', ..]);
            var opensAnother = content.Length > 0 && inside.TrimStart("> \t").StartsWith(opener);
            if (reachesCode || leavesParagraph || opensAnother || content.Length + inside.Length > longest) return null;

            // Only a paragraph goes on outside its container, so there the formula stays in running text.
            var isLazy = content.Length > 0 && !hasBlankLine && LacksIndent(text, line.ContainerWidth);
            if (isLazy) return null;

            followsBlankLine = content.Length > 0 && text.IsEmpty;
            hasBlankLine |= followsBlankLine;
            content.Append(inside);
            if (close >= 0) return Closed(content, text[(close + closer.Length)..], hasBlankLine);

            content.Append('\n');
        }

        return line.IsStreaming ? new(content.ToString(), IsClosed: false, HasTail: false) : null;
    }

    /// <summary>
    /// A label or a sentence may follow the closer. With more TeX there, or after a blank line, the marker is likelier another's.
    /// </summary>
    private static Ahead? Closed(StringBuilder content, ReadOnlySpan<char> tail, bool hasBlankLine)
    {
        var hasTail = !tail.IsBlank();
        var isLabel = tail.TrimStart(' ') is ['(' or '.' or ',', ..];
        if (hasTail && ((hasBlankLine && !isLabel) || tail.ContainsAny('$', '\\'))) return null;
        return new(content.ToString(), IsClosed: true, hasTail);
    }

    private static bool LacksIndent(ReadOnlySpan<char> line, int width)
    {
        var content = line.TrimStart("> \t");
        var indent = line[..^content.Length];
        var isQuoted = indent.Contains('>');
        return !content.IsEmpty && !isQuoted && indent.Length + (indent.Count('\t') * (TabWidth - 1)) < width;
    }

    /// <summary>A formula that starts in running text may hold an environment, and may end on a line of its own.</summary>
    private static bool BelongsToFormulaInText(IReadOnlyList<SourceSlice> paragraph, string opener, bool takesBrackets)
    {
        var awaited = OpenFormula.Find(paragraph, takesBrackets && opener != Dollars)?.Closer;
        if (!BracketMath.IsEnvironment(opener)) return awaited == opener;
        return awaited is not null || (paragraph is [.., var last] && last.Text.Trim() is "$");
    }

    private sealed record Ahead(string Content, bool IsClosed, bool HasTail);
}
