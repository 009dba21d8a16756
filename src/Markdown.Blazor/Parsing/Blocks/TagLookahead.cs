using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>What the text after a component's start tag says about it. Each method records how far it has read.</summary>
internal static class TagLookahead
{
    /// <summary>How far a start tag, or the search for an end tag nearby, may reach.</summary>
    private const int LongestTag = 100_000, LongestSearch = 2_000;

    /// <summary>Reads a start tag that may run over several lines.</summary>
    /// <param name="run">The run.</param>
    /// <param name="start">Where the tag starts.</param>
    /// <param name="lineEnd">The index after its line.</param>
    /// <param name="takesBlankLines">Whether it may go on past a blank line.</param>
    public static TagScan ScanStartTag(BlockRun run, int start, int lineEnd, bool takesBlankLines)
    {
        var scan = TagScanner.Scan(run.Text.AsSpan(start..lineEnd));
        if (scan.Outcome != ScanOutcome.Unfinished || lineEnd == run.Text.Length) return scan;
        if (run.Text[lineEnd] != '\n') return scan with { Outcome = ScanOutcome.Invalid };

        var ahead = Ahead(run, start, LongestTag);
        if (!takesBlankLines && ahead.IndexOf("\n\n") is >= 0 and var blank) ahead = ahead[..blank];

        scan = TagScanner.Scan(ahead);

        // A value that turns out unreadable has been read past the place where the scan ends.
        var readTo = scan.Outcome == ScanOutcome.Whole ? scan.Length : ahead.Length;
        run.LookedAt(run.Text.LineEnd(start + readTo) + 2);
        var isCutShort = scan.Outcome == ScanOutcome.Unfinished && start + ahead.Length < run.Text.Length;
        return isCutShort ? scan with { Outcome = ScanOutcome.Invalid } : scan;
    }

    /// <summary>Where the end tag of a component stands, relative to the lines that follow its start without a blank one.</summary>
    /// <param name="run">The run.</param>
    /// <param name="from">The index after the start tag.</param>
    /// <param name="name">The tag's name.</param>
    /// <param name="isMidLine">Whether text stands before the start tag. It then takes more to show that blocks follow.</param>
    public static EndPlace FindEnd(BlockRun run, int from, string name, bool isMidLine = false)
    {
        var ahead = Ahead(run, from, LongestSearch);
        var blank = ahead.IndexOf("\n\n");
        if (blank >= 0) ahead = ahead[..blank];
        run.LookedAt(from + ahead.Length + 2);

        var end = TagsInText.FindEnd(ahead, name);
        var content = ahead[..(end?.Start ?? ahead.Length)];
        var holdsBlocks = HasLine(content, run.Processor, mustStartBlock: isMidLine);
        var mayEndYet = run.IsStreaming && from + ahead.Length == run.Text.Length && !holdsBlocks;
        if (end is null) return mayEndYet ? EndPlace.NotYet : EndPlace.Later;
        if (holdsBlocks) return EndPlace.AfterBlocks;

        var startsLine = content[(content.LastIndexOf('\n') + 1)..].TrimStart("> \t").IsEmpty;
        return startsLine ? EndPlace.StartsLine : EndPlace.BesideText;
    }

    /// <summary>Whether the end tag comes soon, past any blank lines.</summary>
    public static bool EndsNearby(BlockRun run, int from, string name)
    {
        var ahead = Ahead(run, from, LongestSearch);
        var end = TagsInText.FindEnd(ahead, name);
        run.LookedAt(end is null ? from + ahead.Length + 1 : run.Text.LineEnd(from + end.Value.End) + 1);
        return end is not null;
    }

    /// <summary>Whether an end tag with the name stands anywhere later.</summary>
    public static bool EndsAtAll(BlockRun run, int from, string name)
    {
        var isKnown = run.NextEndTags.TryGetValue(name, out var at) && (at < 0 || at >= from);
        if (!isKnown) run.NextEndTags[name] = at = NextEndTag(run.Text, from, name);

        run.LookedAt(at < 0 ? run.Text.Length + 1 : run.Text.LineEnd(at) + 1);
        return at >= 0;
    }

    private static int NextEndTag(string text, int from, string name)
    {
        for (var at = text.IndexOf("</", from, StringComparison.Ordinal);
            at >= 0;
            at = text.IndexOf("</", at + 2, StringComparison.Ordinal))
        {
            if (TagKinds.SameName(TagScanner.NameOf(text.AsSpan(at)).ToString(), name)) return at;
        }

        return -1;
    }

    private static ReadOnlySpan<char> Ahead(BlockRun run, int from, int most) =>
        run.Text.AsSpan(from, Math.Min(most, run.Text.Length - from));

    private static bool HasLine(ReadOnlySpan<char> content, MarkdownProcessor processor, bool mustStartBlock)
    {
        var firstLineEnd = content.IndexOf('\n');
        if (firstLineEnd < 0) return false;

        foreach (var line in content[(firstLineEnd + 1)..].EnumerateLines())
        {
            var text = line.TrimStart(" \t");
            var mayStartBlock = text.StartsWithListMarker(out _) || text is ['#' or '`' or '|' or '<', ..];
            if (mayStartBlock && (!mustStartBlock || StartsBlock(text, processor))) return true;
        }

        return false;
    }

    private static bool StartsBlock(ReadOnlySpan<char> line, MarkdownProcessor processor)
    {
        var afterRun = line[line.RunLength()..];
        if (line[0] == '#') return afterRun is [' ', ..];
        if (line[0] == '`') return line.RunLength() >= 3 && !afterRun.Contains('`');
        if (line[0] != '<') return true;

        var tag = TagScanner.Scan(line);
        var isCallOnOwnLine = tag.IsWholeStart && line[tag.Length..].IsBlank() && TagKinds.IsCall(tag.Name, processor);
        return isCallOnOwnLine || (tag.Name.Length > 0 && HtmlTag.Named(tag.Name).Has(TagTraits.Block));
    }
}

/// <summary>Where a component ends, if not on the line of its start tag.</summary>
internal enum EndPlace
{
    /// <summary>In the same paragraph, after text on its line.</summary>
    BesideText,

    /// <summary>In the same paragraph, at the start of a line.</summary>
    StartsLine,

    /// <summary>Before the next blank line, but after a line that starts a block.</summary>
    AfterBlocks,

    /// <summary>A stream stops in the same paragraph.</summary>
    NotYet,

    /// <summary>After a blank line, far away, or nowhere.</summary>
    Later,
}
