using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Parses components as containers of Markdown. CommonMark's HTML blocks do not suit them: a tag over several lines
/// would be a paragraph, and indented children code.
/// </summary>
internal sealed class TagBlockParser : BlockParser
{
    /// <summary>How far a start tag, or the search for its end tag in the same paragraph, may reach.</summary>
    private const int LongestTag = 100_000, LongestSearch = 2_000;

    public TagBlockParser() => OpeningCharacters = ['<'];

    /// <summary>Whether the content of a tag with this name is Markdown, and not raw HTML.</summary>
    public static bool HoldsMarkdown(string name, BlockProcessor processor) => KindOf(name, processor) is not null;

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        if (processor.IsCodeIndent
            || processor.PeekChar(1) == '/'
            || TagScanner.NameOf(processor.Line.AsSpan()) is not { IsEmpty: false } typedName)
        {
            return BlockState.None;
        }
        var name = typedName.ToString();
        var isText = run.Processor.Syntax.TextTags.Contains(name);
        if (KindOf(name, processor) is not { } kind || (processor.CurrentBlock is ParagraphBlock && (isText || kind == TagKind.Unknown)))
            return BlockState.None;

        var scan = ScanStartTag(processor, run, out var reachesEnd);
        if (scan.Outcome == ScanOutcome.Unfinished
            && reachesEnd
            && run.IsStreaming
            && (kind != TagKind.Unknown || !run.Text.AsSpan(processor.Start).Contains(' ')))
        {
            return Push(processor, new UnfinishedTag(this), BlockState.ContinueDiscard);
        }
        if (scan.Outcome != ScanOutcome.Whole) return BlockState.None;

        var tagEnd = processor.Start + scan.Length;
        var isOneLine = tagEnd <= processor.Line.End + 1;
        var rest = run.Text.AsSpan(tagEnd..(isOneLine ? processor.Line.End + 1 : run.Text.LineEnd(tagEnd)));
        if (rest.IsBlank()) return isText && scan.IsSelfClosing ? BlockState.None : OpenContainer(processor, scan);
        if (isText || scan.IsSelfClosing) return BlockState.None;

        if (EndTagFinder.Find(rest, name) is { } endTag)
        {
            if (!rest[endTag.End..].IsBlank()) return BlockState.None;
            return isOneLine ? Push(processor, new TagLine(this), BlockState.Break) : OpenContainer(processor, scan);
        }
        if (kind == TagKind.Unknown) return BlockState.None;
        if (run.IsStreaming && isOneLine && processor.Line.End + 1 == run.Text.Length)
            return Push(processor, new TagLine(this), BlockState.Continue);
        return EndsInRunningText(run, tagEnd, name) ? BlockState.None : OpenContainer(processor, scan);
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (block is not TagBlock container) return BlockState.ContinueDiscard;
        if (processor.CurrentLineStartPosition < container.StartTagEnd) return SkipStartTag(processor, container);
        if (processor.IsBlankLine) return StripIndent(processor, container);

        container.UpdateSpanEnd(processor.Line.End);
        var line = processor.Line.AsSpan();
        var inner = processor.CurrentBlock!;
        if (inner is not (FencedCodeBlock or IVerbatimBlock)
            && line.Contains("</", StringComparison.Ordinal)
            && !HasOpenNamesake(container, inner)
            && EndTagFinder.Find(line, container.Name) is var (start, end))
        {
            if (start == 0) return CloseAt(processor, container, end);
            if (line[end..].IsBlank()) CloseAfterLine(processor, container, start, end);
        }

        // Children are indented as the author likes, so each block that starts directly inside sets the indent anew.
        if (inner == container || (inner.Parent == container && inner is ParagraphBlock)) container.ContentIndent = processor.Indent;
        else
        {
            container.ContentIndent = inner is FencedCodeBlock
                ? container.ContentIndent
                : Math.Min(container.ContentIndent, processor.Indent);
        }
        return StripIndent(processor, container);
    }

    private static BlockState StripIndent(BlockProcessor processor, TagBlock container)
    {
        processor.GoToColumn(processor.ColumnBeforeIndent + Math.Min(container.ContentIndent, processor.Indent));
        return BlockState.Continue;
    }

    /// <summary>Cuts an end tag off the line, whose text before it still belongs inside.</summary>
    private static void CloseAfterLine(BlockProcessor processor, TagBlock container, int start, int end)
    {
        container.EndTag = (processor.Start + start, processor.Start + end);
        processor.Line.End = processor.Start + start - 1;
        BlockRun.Of(processor).Cut = new(processor.Start + end, container);
    }

    private static TagKind? KindOf(string name, BlockProcessor processor)
    {
        var owner = BlockRun.Of(processor).Processor;
        var kind = TagKinds.Of(name, owner);
        if (kind is TagKind.Component or TagKind.Claimed) return kind;
        if (processor.GetCurrentContainerOpened() is TagBlock parent
            && owner.Components.FindTag(parent.Name)?.FindFragment(name) is not null)
        {
            return TagKind.Component;
        }
        return kind == TagKind.Unknown && (owner.Components.FallbackCall is not null || (owner.Syntax.ReadsHtml && !owner.Policy.IsTrusted))
            ? kind
            : null;
    }

    private static TagScan ScanStartTag(BlockProcessor processor, BlockRun run, out bool reachesEnd)
    {
        var scan = TagScanner.Scan(processor.Line.AsSpan());
        reachesEnd = processor.Line.End + 1 == run.Text.Length;
        if (scan.Outcome != ScanOutcome.Unfinished || reachesEnd) return scan;

        var ahead = run.Text.AsSpan(processor.Start, Math.Min(LongestTag, run.Text.Length - processor.Start));
        scan = TagScanner.Scan(ahead);
        var blank = ahead[..scan.Length].IndexOf("\n\n");
        reachesEnd = blank < 0 && processor.Start + scan.Length == run.Text.Length;
        run.LookedAt(blank >= 0 ? processor.Start + blank + 2 : run.Text.LineEnd(processor.Start + scan.Length) + 1);

        // In a quote, the marks that start the next lines would be read as the tag's end.
        var isQuoted = run.Text.AsSpan(processor.CurrentLineStartPosition..processor.Start).Contains('>')
            && processor.GetCurrentContainerOpened() is not TagBlock;
        return blank >= 0 || isQuoted ? scan with { Outcome = ScanOutcome.Invalid } : scan;
    }

    /// <summary>Whether the end tag comes in the same paragraph, beside text, which makes the component part of that text.</summary>
    private static bool EndsInRunningText(BlockRun run, int from, string name)
    {
        var ahead = run.Text.AsSpan(from, Math.Min(LongestSearch, run.Text.Length - from));
        if (ahead.IndexOf("\n\n") is >= 0 and var blank) ahead = ahead[..blank];
        run.LookedAt(from + ahead.Length + 2);
        if (EndTagFinder.Find(ahead, name) is not var (start, _)) return false;

        var lines = ahead[..start];
        if (lines[(lines.LastIndexOf('\n') + 1)..].TrimStart("> \t").IsEmpty) return false;
        foreach (var line in lines[(lines.IndexOf('\n') + 1)..].EnumerateLines())
        {
            if (line.TrimStart(" \t") is var content && (content.StartsWithListMarker(out _) || content is ['#' or '`' or '|' or '<', ..]))
                return false;
        }
        return true;
    }

    private static bool HasOpenNamesake(TagBlock container, Block innermost)
    {
        for (Block? block = innermost; block is not null && block != container; block = block.Parent)
        {
            if (block is TagBlock inner && TagKinds.SameName(inner.Name, container.Name)) return true;
        }
        return false;
    }

    private static BlockState CloseAt(BlockProcessor processor, TagBlock container, int length)
    {
        container.EndTag = (processor.Start, processor.Start + length);
        processor.Close(container);
        while (length-- > 0) processor.NextChar();
        processor.ParseIndent();
        return processor.IsBlankLine ? BlockState.BreakDiscard : BlockState.Continue;
    }

    private static BlockState SkipStartTag(BlockProcessor processor, TagBlock container)
    {
        while (processor.Start < container.StartTagEnd && !processor.IsBlankLine) processor.NextChar();
        container.UpdateSpanEnd(processor.Line.End);
        if (processor.Start < container.StartTagEnd) return BlockState.Continue;

        processor.ParseIndent();
        var line = processor.Line.AsSpan();
        if (container.IsSelfClosing) BlockRun.Of(processor).Cut = new(processor.Start, container);
        else if (EndTagFinder.Find(line, container.Name) is var (start, end) && line[end..].IsBlank())
            CloseAfterLine(processor, container, start, end);
        return BlockState.Continue;
    }

    private static BlockState Push(BlockProcessor processor, Block block, BlockState state)
    {
        block.Span = new(processor.Start, processor.Line.End);
        processor.NewBlocks.Push(block);
        return state;
    }

    private BlockState OpenContainer(BlockProcessor processor, TagScan scan)
    {
        var container = new TagBlock(this, scan);
        Push(processor, container, BlockState.Continue);
        return SkipStartTag(processor, container);
    }
}
