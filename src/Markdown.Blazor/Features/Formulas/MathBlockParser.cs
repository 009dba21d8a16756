using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>A formula on lines of its own. It opens only if its end is in sight, so a stray marker swallows nothing.</summary>
internal sealed class MathBlockParser : BlockParser
{
    /// <summary>A search for <c>$$</c> ends at the next opener, so only one for <c>\]</c> needs a tight bound.</summary>
    private const int LongestFormula = 100_000, LongestInBrackets = 5_000;

    private const int LongestOpenParagraph = 64;

    public MathBlockParser(bool takesBrackets) => OpeningCharacters = takesBrackets ? ['$', '\\'] : ['$'];

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        if (processor.IsCodeIndent || line is not (['$', '$', ..] or ['\\', '[', ..]) || line is [_, _, '$', ..]) return BlockState.None;
        var run = BlockRun.Of(processor);
        var (start, closer, isAlone) = (processor.Start + 2, line[0] == '$' ? "$$" : "\\]", line[2..].IsBlank());
        if (closer == "$$" && isAlone && EndsFormulaInText(processor)) return BlockState.None;
        var ahead = run.Text.AsSpan(start, Math.Min(closer == "$$" ? LongestFormula : LongestInBrackets, run.Text.Length - start));

        // Only a marker with a line to itself is sure enough to reach past a blank line, and none reaches into code.
        var close = ahead.IndexOf(closer);
        var inside = close < 0 ? ahead : ahead[..close];
        var obstacle = inside.IndexOf(isAlone ? "```" : "`") is >= 0 and var tick ? tick
            : isAlone ? inside.IndexOf("\n\n#")
            : inside.IndexOf("\n\n");
        run.LookedAt(run.Text.LineEnd(start + (obstacle >= 0 ? Math.Min(obstacle + 3, inside.Length) : inside.Length)) + 1);
        if (obstacle >= 0
            || (closer != "$$" && !isAlone && (!TexHeuristics.IsTex(inside) || (close >= 0 && inside.Trim() is [>= '0' and <= '9']))))
        {
            return BlockState.None;
        }

        if (close >= 0 && inside.IsBlank() && inside.Contains("\n\n", StringComparison.Ordinal)) return BlockState.None;

        var isUnfinished = close < 0 && run.IsStreaming && start + ahead.Length == run.Text.Length;
        if (!isUnfinished && (close < 0 || !run.Text.AsSpan((start + close + 2)..run.Text.LineEnd(start + close)).IsBlank()))
            return BlockState.None;

        var block = new MathBlock(this, closer) { Span = new(processor.Start, processor.Line.End) };
        processor.NewBlocks.Push(block);
        processor.NextChar();
        processor.NextChar();
        return TakeLine(processor, block);
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) => TakeLine(processor, (MathBlock)block);

    /// <summary>
    /// A formula that starts in running text may end on a line of its own, which must not pair with the next formula's start.
    /// </summary>
    private static bool EndsFormulaInText(BlockProcessor processor)
    {
        if (processor.CurrentBlock is not ParagraphBlock { Lines: { Count: <= LongestOpenParagraph } lines }) return false;

        var markers = 0;
        for (var i = 0; i < lines.Count; i++)
            markers += lines.Lines[i].Slice.AsSpan() is var line && !line.Contains('`') ? line.Count("$$") : 0;
        return markers % 2 == 1;
    }

    private static BlockState TakeLine(BlockProcessor processor, MathBlock block)
    {
        block.UpdateSpanEnd(processor.Line.End);
        var close = processor.Line.AsSpan().IndexOf(block.Closer);
        if (close < 0) return BlockState.Continue;
        processor.Line.End = processor.Start + close - 1;
        block.IsClosed = true;
        return BlockState.Break;
    }

    private sealed class MathBlock(BlockParser parser, string closer) : LeafBlock(parser), ITreeBlock, IVerbatimBlock
    {
        public string Closer => closer;

        public bool IsClosed { get; set; }

        public void Build(BlockWalker walker)
        {
            var (tex, isUnfinished) = (walker.TextOf(this).Trim(), walker.IsOpen(this));
            if (!IsClosed && !isUnfinished)
            {
                // The end that was in sight lay outside the quote, item or directive.
                var span = walker.SpanOf(this);
                var typed = string.Concat(walker.Source.Text.AsSpan(Span.Start, 2), walker.TextOf(this).Span.TrimEnd());
                walker.Builder.Add(
                    new ElementNode(HtmlTag.P, Construct.Paragraph, span) { Children = [new TextNode(typed) { Span = span }] });
                return;
            }

            var shown = isUnfinished && tex.Span.EndsWith(closer.AsSpan(0, 1)) ? tex.Span[..^1] : tex.Span;
            walker.Builder.Add(MathPlugin.Formula(HtmlTag.Div, isDisplay: true, shown, walker.SpanOf(this), isUnfinished));
        }
    }
}
