using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Cuts a line of running text before a component that holds blocks, and after one that a block follows. It stands just before the
/// paragraph's parser, which takes what is left of the line.
/// </summary>
internal sealed class LineCutter : BlockParser
{
    /// <summary>Each cut reads the rest of its line again, so their number needs a bound.</summary>
    private const int MostCuts = 64;

    public static bool MayCut(BlockProcessor processor) => BlockRun.Of(processor).CutsBefore < MostCuts;

    /// <summary>Ends the current line at one index, and goes on at another. It replaces a cut that lies further right.</summary>
    public static void Cut(BlockProcessor processor, int end, int rest, Block? closes = null)
    {
        processor.Line.End = end - 1;
        BlockRun.Of(processor).Cut = new(rest, closes);
    }

    /// <summary>In a line of raw HTML, the start of a component that a blank line would otherwise end.</summary>
    public static int? FindCallInHtml(BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        var tags = new TagsInText(processor.Line.AsSpan());
        while (NextOpenCall(ref tags, processor) is var (start, end, scan))
        {
            if (HoldsBlankLine(run, start, end) || OutlastsHtml(run, end, scan)) return start;
        }

        return null;
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (!processor.Line.AsSpan().Contains('<') || !MayCut(processor)) return BlockState.None;

        if (FindCut(processor) is { } at && at > processor.Start) Cut(processor, at, at);
        return BlockState.None;
    }

    private static bool OutlastsHtml(BlockRun run, int tagEnd, TagScan scan) =>
        !scan.IsSelfClosing
        && TagLookahead.FindEnd(run, tagEnd, scan.Name) == EndPlace.Later
        && (TagLookahead.EndsAtAll(run, tagEnd, scan.Name) || run.IsStreaming);

    private static bool HoldsBlankLine(BlockRun run, int start, int end) =>
        run.Text.AsSpan(start..end).Contains("\n\n", StringComparison.Ordinal);

    private static int? FindCut(BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        var line = processor.Line.AsSpan();
        var firstPipe = line.IndexOf('|');
        var tags = new TagsInText(line);
        while (tags.MoveNext())
        {
            if (!StartsCall(tags, line, run)) continue;

            // A table's header is a paragraph's line until the next one comes, and no component leaves its cell.
            if (firstPipe >= 0 && firstPipe < tags.Start) break;

            var start = processor.Start + tags.Start;
            var scan = TagLookahead.ScanStartTag(run, start, processor.Line.End + 1, takesBlankLines: true);
            if (!scan.IsWholeStart) continue;
            if (HoldsBlankLine(run, start, start + scan.Length)) return start;
            if (TagKinds.IsSection(scan.Name, run.Processor))
            {
                if (Sections.IsOpen(processor, scan.Name) || Sections.IsMention(run, start, start + scan.Length, scan.Name)) continue;
                return start;
            }

            var isOneLine = tags.Tag.Outcome == ScanOutcome.Whole;
            var endsOnLine = isOneLine && (scan.IsSelfClosing || SkipToEnd(ref tags, scan.Name));
            if (endsOnLine && StartsBlock(line[tags.End..], processor)) return processor.Start + tags.End;
            if (endsOnLine) continue;
            if (!scan.IsSelfClosing && HoldsBlocks(run, start, scan)) return start;
            if (!isOneLine) break;
        }

        return null;
    }

    /// <summary>The next start tag of a component that does not end on its line: its start, its end and the tag.</summary>
    private static (int Start, int End, TagScan Scan)? NextOpenCall(ref TagsInText tags, BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        while (MayCut(processor) && tags.MoveNext())
        {
            if (!StartsCall(tags, processor.Line.AsSpan(), run)) continue;

            var start = processor.Start + tags.Start;
            var isOneLine = tags.Tag.Outcome == ScanOutcome.Whole;
            if (isOneLine && (tags.Tag.IsSelfClosing || SkipToEnd(ref tags, tags.Tag.Name))) continue;

            var scan = TagLookahead.ScanStartTag(run, start, processor.Line.End + 1, takesBlankLines: true);
            if (scan.IsWholeStart) return (start, start + scan.Length, scan);
        }

        return null;
    }

    /// <summary>Whether the current tag starts a call, and is no type argument as in <c>List&lt;Card&gt;</c>.</summary>
    private static bool StartsCall(in TagsInText tags, ReadOnlySpan<char> line, BlockRun run)
    {
        if (tags.Tag.IsEnd || !TagKinds.IsCall(tags.Tag.Name, run.Processor)) return false;

        var followsWord = tags.Start > 0 && char.IsAsciiLetterOrDigit(line[tags.Start - 1]);
        var hasCapital = char.IsUpper(tags.Tag.Name[0]);
        return !(followsWord && hasCapital && tags.Tag.Attributes.IsEmpty && tags.Tag.Outcome == ScanOutcome.Whole);
    }

    /// <summary>Moves on only if the end tag is on the line. A search that fails has used up the line's work for later ones too.</summary>
    private static bool SkipToEnd(ref TagsInText tags, string name)
    {
        var ahead = tags;
        var isFound = ahead.MoveToEndOf(name);
        tags = isFound ? ahead : tags.SpentLike(ahead);
        return isFound;
    }

    /// <summary>Whether a component that starts in mid-line goes on past its paragraph.</summary>
    private static bool HoldsBlocks(BlockRun run, int start, TagScan scan)
    {
        var tagEnd = start + scan.Length;
        var lineEnd = run.Text.LineEnd(tagEnd);
        var endsLine = lineEnd < run.Text.Length && run.Text.AsSpan(tagEnd..lineEnd).IsBlank();
        var place = TagLookahead.FindEnd(run, tagEnd, scan.Name, isMidLine: true);
        if (place == EndPlace.NotYet) return endsLine && !IsMention(run, start, scan);
        if (place != EndPlace.Later) return place == EndPlace.AfterBlocks;

        // Without an end tag, a mention of the name would take the rest of the document.
        if (IsMention(run, start, scan)) return TagLookahead.EndsNearby(run, tagEnd, scan.Name);
        return TagLookahead.EndsAtAll(run, tagEnd, scan.Name) || run.IsStreaming;
    }

    /// <summary>Whether the tag stands in a sentence as a word does: "wrap it in a &lt;Card&gt; first".</summary>
    private static bool IsMention(BlockRun run, int start, TagScan scan)
    {
        var before = run.Text.AsSpan(0, start);
        var followsSentence = before.TrimEnd(" \t") is [.., '.' or '!' or '?' or ':' or '>' or '。'];
        var after = run.Text.AsSpan(start + scan.Length);
        var standsApart = after is [] or [' ' or '\n' or '.' or ',' or ';' or ':' or ')' or '?' or '!' or '"' or '\'' or '*', ..];
        return scan.Attributes.IsEmpty && standsApart && !(followsSentence && after is ['\n', ..]);
    }

    /// <summary>A dash or a number after a component and a space goes on with the sentence. Without the space it starts a list.</summary>
    private static bool StartsBlock(ReadOnlySpan<char> rest, BlockProcessor processor)
    {
        var text = rest.Trim(" \t");
        var touches = rest is [not (' ' or '\t'), ..];
        var run = text.RunLength();
        if (text is ['`' or '~', ..] && run >= 3) return !text[run..].Contains('`');
        if (text is ['#', ..] && text[run..] is [' ', ..]) return touches || run > 1;

        // The other markers are common in prose, so they count only on a line that has started with a tag.
        if (!touches || processor.CurrentChar != '<') return false;

        var blockRun = BlockRun.Of(processor);
        var isCut = blockRun.IsStreaming && processor.Line.End + 1 == blockRun.Text.Length;
        if (text is ['|', ..]) return isCut || text is [_, _, .., '|'];
        if (isCut && HoldBack.IsOnlyMarkers(text)) return true;
        return text.StartsWithListMarker(out _) || text is ['>', ' ', ..] or [':', ':', ':', >= 'a' and <= 'z', ..] or "---" or "$$";
    }
}
