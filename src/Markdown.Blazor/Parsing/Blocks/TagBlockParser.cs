using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Opens components as containers of Markdown. CommonMark's HTML blocks do not suit them: a tag over several lines
/// would be a paragraph, and indented children code.
/// </summary>
internal sealed class TagBlockParser : BlockParser
{
    public TagBlockParser() => OpeningCharacters = ['<'];

    /// <summary>Whether the content of a tag with this name is Markdown, and not raw HTML.</summary>
    public static bool HoldsMarkdown(string name, BlockProcessor processor) => KindOf(name, processor) is not null;

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var name = TagScanner.NameOf(processor.Line.AsSpan()).ToString();
        if (processor.IsCodeIndent || processor.PeekChar(1) == '/' || name.Length == 0) return BlockState.None;
        if (KindOf(name, processor) is not { } kind) return BlockState.None;

        var run = BlockRun.Of(processor);
        var isText = run.Processor.Syntax.TextTags.Contains(name);
        var mayInterrupt = !isText && kind != TagKind.Unknown;
        if (!mayInterrupt && processor.CurrentBlock is ParagraphBlock) return BlockState.None;

        var scan = ScanStartTag(processor, takesBlankLines: kind != TagKind.Unknown || ComponentName.IsMixedCase(name));
        if (scan.Outcome == ScanOutcome.Whole) return Open(processor, scan, kind, isText);

        var typed = run.Text.AsSpan(processor.Start, scan.Length);
        var mayBeProse = kind == TagKind.Unknown && typed.Contains(' ') && !AngledProse.MayBeTag(scan, typed, followsWord: false, kind);
        var isHeldBack = scan.Outcome == ScanOutcome.Unfinished && run.IsStreaming && !mayBeProse;
        return isHeldBack ? Push(processor, new UnfinishedTag(this), BlockState.ContinueDiscard) : BlockState.None;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        block is TagBlock container ? OpenTagReader.Continue(processor, container) : BlockState.ContinueDiscard;

    private static TagKind? KindOf(string name, BlockProcessor processor)
    {
        var owner = BlockRun.Of(processor).Processor;
        var kind = TagKinds.Of(name, owner);
        if (kind is TagKind.Component or TagKind.Claimed) return kind;

        var parent = processor.GetCurrentContainerOpened() is TagBlock call ? owner.Components.FindTag(call.Name) : null;
        if (TagKinds.FindFragment(name, parent, owner) is not null) return TagKind.Component;

        // Inside such an element, the end tag of another with its name must not be taken for its own.
        var isInNamesake = processor.GetCurrentContainerOpened() is TagBlock outer && outer.Name == name;
        if (kind == TagKind.Html && (isInNamesake || owner.Syntax.ReadsMarkdownIn(name, processor))) return kind;

        var showsChildren = owner.Components.FallbackCall is not null || (owner.Syntax.ReadsHtml && !owner.Policy.IsTrusted);
        return kind == TagKind.Unknown && showsChildren && !AngleBrackets.IsAddress(name) ? kind : null;
    }

    private static TagScan ScanStartTag(BlockProcessor processor, bool takesBlankLines)
    {
        var run = BlockRun.Of(processor);
        var scan = TagLookahead.ScanStartTag(run, processor.Start, processor.Line.End + 1, takesBlankLines);

        // In a quote, the marks that start the next lines would be read as the tag's end.
        var spansLines = processor.Start + scan.Length > processor.Line.End + 1;
        return spansLines && IsInQuote(processor) ? scan with { Outcome = ScanOutcome.Invalid } : scan;
    }

    private static bool IsInQuote(BlockProcessor processor)
    {
        for (var container = processor.GetCurrentContainerOpened(); container is not null; container = container.Parent)
        {
            if (container is QuoteBlock) return true;
        }

        return false;
    }

    private static BlockState Push(BlockProcessor processor, Block block, BlockState state)
    {
        block.Span = new(processor.Start, processor.Line.End);
        if (block is ITagBlock call) call.IsInHtml = HtmlIndentGuard.StartsInHtml(processor);
        processor.NewBlocks.Push(block);
        return state;
    }

    /// <summary>A whole start tag opens a container, or a line of its own, unless the component is part of a paragraph's text.</summary>
    private BlockState Open(BlockProcessor processor, TagScan scan, TagKind kind, bool isText)
    {
        var run = BlockRun.Of(processor);
        var tagEnd = processor.Start + scan.Length;
        var isOneLine = tagEnd <= processor.Line.End + 1;
        var rest = run.Text.AsSpan(tagEnd..(isOneLine ? processor.Line.End + 1 : run.Text.LineEnd(tagEnd)));
        if (isText) return rest.IsBlank() && !scan.IsSelfClosing ? OpenContainer(processor, scan) : BlockState.None;

        if (TagKinds.IsSection(scan.Name, run.Processor))
        {
            var isWord = Sections.IsOpen(processor, scan.Name) || Sections.IsMention(run, processor.Start, tagEnd, scan.Name);
            return isWord ? BlockState.None : OpenContainer(processor, scan);
        }

        var fitsNoParagraph = run.Text.AsSpan(processor.Start..tagEnd).Contains("\n\n", StringComparison.Ordinal);
        if (rest.IsBlank() || fitsNoParagraph) return OpenContainer(processor, scan);
        if (scan.IsSelfClosing) return BlockState.None;

        if (TagsInText.FindEnd(rest, scan.Name) is { } endTag)
        {
            if (!rest[endTag.End..].IsBlank()) return BlockState.None;
            return isOneLine ? Push(processor, new TagLine(this), BlockState.Break) : OpenContainer(processor, scan);
        }

        if (kind == TagKind.Unknown) return BlockState.None;

        var isLastLineOfStream = run.IsStreaming && isOneLine && processor.Line.End + 1 == run.Text.Length;
        if (isLastLineOfStream) return Push(processor, new TagLine(this), BlockState.Continue);

        var isInText = TagLookahead.FindEnd(run, tagEnd, scan.Name) == EndPlace.BesideText;
        return isInText ? BlockState.None : OpenContainer(processor, scan);
    }

    private BlockState OpenContainer(BlockProcessor processor, TagScan scan)
    {
        var container = new TagBlock(this, scan);
        Push(processor, container, BlockState.Continue);
        return OpenTagReader.SkipStartTag(processor, container);
    }
}
