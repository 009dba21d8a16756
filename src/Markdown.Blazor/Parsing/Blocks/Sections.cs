using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>What sets the tags of <see cref="MarkdownSyntax.ClaimSection"/> apart from a component's.</summary>
internal static class Sections
{
    private const int Context = 40;

    /// <summary>Whether a start tag is only named. Models start their reasoning on a new line, or with no space after the tag.</summary>
    public static bool IsMention(BlockRun run, int start, int end, string name)
    {
        var before = run.Text.AsSpan(Math.Max(0, start - Context)..start);
        before = before[(before.LastIndexOf('\n') + 1)..].TrimStart(">-*+ \t");
        var after = run.Text.AsSpan(end);
        if (before.IsEmpty) return GoesOn(after) && !TagLookahead.EndsAtAll(run, end, name) && !run.IsStreaming;
        if (GoesOn(after)) return before[^1] is ' ' or '(' or '"' or '\'' or '/';
        if (!FollowsWord(before)) return false;

        return after is [] or [' ', ..] || !TagLookahead.EndsNearby(run, end, name);
    }

    /// <summary>Whether an end tag that has no start tag is only named.</summary>
    public static bool IsEndMention(ReadOnlySpan<char> before, ReadOnlySpan<char> after) =>
        (FollowsWord(before) && after is not ['\n', ..]) || (GoesOn(after) && before is [] or [.., ' ' or '(' or '"' or '\'']);

    /// <summary>A section does not nest under its own name.</summary>
    public static bool IsOpen(BlockProcessor processor, string name)
    {
        for (var container = processor.GetCurrentContainerOpened(); container is not null; container = container.Parent)
        {
            if (container is TagBlock tag && TagKinds.SameName(tag.Name, name)) return true;
        }

        return false;
    }

    /// <summary>An end tag counts at either end of a line of code, unless the fence and the section both end later.</summary>
    public static bool EndsInCode(BlockProcessor processor, TagBlock section, Block code)
    {
        var line = processor.Line.AsSpan().TrimEnd(" \t");
        var endTag = $"</{section.Name}>";
        if (!line.StartsWith(endTag) && !line.EndsWith(endTag)) return false;
        if (code is not FencedCodeBlock fence) return true;

        var run = BlockRun.Of(processor);
        var ahead = new FenceLookahead(run, FenceLookahead.MarkerOf(fence), processor.Start);
        if (ahead.Next(deepest: null) != NextMarker.Closer) return true;

        var end = Math.Min(run.Text.Length, ahead.LineEnd + FenceLookahead.Nearby);
        var distance = run.Text.AsSpan(ahead.LineEnd..end).IndexOf(endTag);
        run.LookedAt(distance < 0 ? end + 1 : ahead.LineEnd + distance + endTag.Length);
        return distance < 0;
    }

    /// <summary>Opens the section that the text starts with though it lacks the tag, if a reader starts at or before that place.</summary>
    public static void OpenImplied(BlockProcessor processor, int readerStart)
    {
        var run = BlockRun.Of(processor);
        if (run.ImpliedSection is not { } section) return;

        var start = section.Start - run.Source.OffsetOf(0);
        if (start < readerStart || start >= run.Text.Length || !run.Text.AsSpan(readerStart..start).IsBlank()) return;

        var tag = new TagScan(ScanOutcome.Whole, 0, section.Name, IsEnd: false, IsSelfClosing: false, []);
        var block = new TagBlock(new TagBlockParser(), tag) { Span = new(start, start), IsOpen = true, Line = -1 };
        run.Add(block);
        processor.Open(block);
    }

    private static bool FollowsWord(ReadOnlySpan<char> before) => before is [.., not ('.' or '!' or '?' or '>' or ' '), ' '];

    private static bool GoesOn(ReadOnlySpan<char> after) =>
        after is [' ', >= 'a' and <= 'z', ..] or ['.' or ',' or ';' or ')' or '?' or '"' or '\'', ..];
}
