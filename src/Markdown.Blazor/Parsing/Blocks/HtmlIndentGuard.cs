using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Keeps a component inside raw HTML, and the HTML after it, from being taken for indented code.</summary>
internal static class HtmlIndentGuard
{
    /// <summary>Notes that the block which starts at an index stands inside raw HTML.</summary>
    public static void MarkInHtml(BlockProcessor processor, int start) => processor.Document.SetData(typeof(HtmlIndentGuard), start);

    public static bool StartsInHtml(BlockProcessor processor) => IsMarked(processor, processor.Start);

    /// <summary>Is called for a line with the indent of code, which continues no paragraph.</summary>
    public static void Apply(BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        var goesOn = processor.GetCurrentContainerOpened().LastChild switch
        {
            ITagBlock { IsInHtml: true } call => processor.CurrentChar == '<' || IsOnNextLine((Block)call, processor, run),
            LeafBlock { Lines.Count: 1 } last when IsMarked(processor, last.Span.Start) && IsIndentedTag(processor, run) => true,
            HtmlBlock html => (StartsWithCall(processor, run) || IsIndentedTag(processor, run)) && LeavesTagOpen(html, run),
            _ => false,
        };
        if (!goesOn) return;

        if (IsIndentedTag(processor, run)) run.JoinedLine = processor.CurrentLineStartPosition;
        processor.RestartIndent();
        MarkInHtml(processor, processor.Start);
    }

    private static bool IsMarked(BlockProcessor processor, int start) =>
        processor.Document.GetData(typeof(HtmlIndentGuard)) is int marked && marked == start;

    private static bool IsOnNextLine(Block block, BlockProcessor processor, BlockRun run) =>
        run.Text.AsSpan(Math.Min(block.Span.End + 1, processor.Start)..processor.Start).Count('\n') <= 1;

    private static bool IsIndentedTag(BlockProcessor processor, BlockRun run) =>
        run.Processor.Syntax.Allows(Leniency.IndentedHtml) && !TagScanner.NameOf(processor.Line.AsSpan()).IsEmpty;

    private static bool StartsWithCall(BlockProcessor processor, BlockRun run) =>
        processor.PeekChar(1) != '/'
        && TagScanner.NameOf(processor.Line.AsSpan()) is { IsEmpty: false } name
        && TagKinds.IsCall(name.ToString(), run.Processor);

    /// <summary>A block that ends deep in its indent is inside an element too, which may have started in an earlier one.</summary>
    private static bool LeavesTagOpen(HtmlBlock html, BlockRun run)
    {
        if (html.Lines.Count > 0 && html.Lines.Lines[html.Lines.Count - 1].Slice.AsSpan() is [' ', ' ', ..] or ['\t', ..]) return true;

        var depth = 0;
        var tags = new TagsInText(LeafText.Of(html, run.Source).Span);
        while (tags.MoveNext())
        {
            var isEmpty = tags.Tag.IsSelfClosing || HtmlTag.Named(tags.Tag.Name.ToLowerInvariant()).Has(TagTraits.Void);
            if (!isEmpty) depth = tags.Tag.IsEnd ? Math.Max(0, depth - 1) : depth + 1;
        }

        return depth > 0;
    }
}
