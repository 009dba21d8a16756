using System.Buffers;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Lenient;

/// <summary>Closers that are too deep or share their line. Code may hold such lines, so one counts only if no real one follows.</summary>
internal static class FenceEnds
{
    private static readonly SearchValues<char> CommentMarks = SearchValues.Create("/*#>-!;'\" \t");

    /// <summary>Closes the fence on this line, or returns null.</summary>
    public static BlockState? TryClose(BlockProcessor processor, FencedCodeBlock fence, MarkdownSyntax syntax)
    {
        var line = processor.Line.AsSpan();
        var at = line.IndexOf(fence.FencedChar == '`' ? "```" : "~~~");
        if (at < 0 || line[at..].RunLength() < fence.OpeningFencedCharCount) return null;

        // A closer and the next fence's opener make one run.
        var length = line[at..].RunLength();
        if (length == 2 * fence.OpeningFencedCharCount && FenceLookahead.IsTag(line[(at + length)..])) length /= 2;

        var after = line[(at + length)..];
        var isAlone = at == 0 && after.IsBlank();
        var isSlip = isAlone ? processor.IsCodeIndent && syntax.Allows(Leniency.FenceIndent) : IsGlued(line[..at], after, fence, syntax);
        if (!isSlip) return null;

        var matchesOpener = isAlone && processor.Indent <= fence.IndentCount + 3;
        var isCertain = matchesOpener && fence.IndentCount > 3;
        if (!isCertain && NestedFences.HoldsMarkdown(fence)) return null;
        if (!isCertain && after is not ['`', ..] && !LacksCloser(processor, fence, !after.IsBlank())) return null;

        var end = processor.Start + at + length;
        fence.ClosingFencedCharCount = length;
        fence.UpdateSpanEnd(end - 1);
        if (!after.IsBlank()) LineCutter.Cut(processor, end, end);
        if (at == 0) return BlockState.BreakDiscard;

        processor.Line.End = processor.Start + line[..at].TrimEnd(" \t").Length - 1;
        processor.GoToColumn(processor.ColumnBeforeIndent + Math.Min(processor.Indent, fence.IndentCount));
        return BlockState.Break;
    }

    /// <summary>Tildes end too many lines of real output, such as a compiler's underlines.</summary>
    private static bool IsGlued(ReadOnlySpan<char> before, ReadOnlySpan<char> after, FencedCodeBlock fence, MarkdownSyntax syntax)
    {
        if (fence.FencedChar != '`' || !syntax.Allows(Leniency.GluedFences)) return false;

        var text = after.Trim(" \t");
        var isInComment = !before.IsEmpty && !before.ContainsAnyExcept(CommentMarks);
        if (isInComment) return false;
        if (text.IsEmpty || text.StartsWith("</")) return true;

        return before.IsEmpty && (after.StartsWith("```") || IsSentence(text));
    }

    /// <summary>Tells prose from the language and meta of an opener.</summary>
    private static bool IsSentence(ReadOnlySpan<char> text)
    {
        var hasWords = text.Count(' ') > (char.IsUpper(text[0]) ? 0 : 1);
        var startsLikeProse = !char.IsAscii(text[0]) || text[0] is '*' or '#';
        return (hasWords || startsLikeProse || text[^1] is '.' or '!' or '?' or ':') && !text.ContainsAny('=', '{');
    }

    private static bool LacksCloser(BlockProcessor processor, FencedCodeBlock fence, bool hasTextAfter)
    {
        var run = BlockRun.Of(processor);
        var next = new FenceLookahead(run, FenceLookahead.MarkerOf(fence), processor.Start).Next(processor.ColumnBeforeIndent + 3);
        if (next != NextMarker.Unknown) return next != NextMarker.Closer;

        // Prose comes after a blank line and has no indent. The rest of a docstring has neither.
        var lineEnd = run.Text.LineEnd(processor.Start);
        run.LookedAt(lineEnd + 4);
        return hasTextAfter || run.Text.AsSpan(lineEnd) is [] or ['\n'] or ['\n', '\n'] or ['\n', '\n', not (' ' or '\t'), ..];
    }
}
