using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Directives;

/// <summary><c>::name</c> alone on a line, and <c>:::name</c> around blocks.</summary>
internal sealed class DirectiveParser : BlockParser
{
    private readonly bool _onlyNamedContainers;

    private DirectiveParser(bool onlyNamedContainers) => (_onlyNamedContainers, OpeningCharacters) = (onlyNamedContainers, [':']);

    /// <param name="syntax">The syntax to add to.</param>
    /// <param name="onlyNamedContainers">
    /// Whether to read only the containers that a plugin has named, for a feature that is on by itself.
    /// </param>
    public static void Install(MarkdownSyntax syntax, bool onlyNamedContainers)
    {
        syntax.AddBlock(new DirectiveParser(onlyNamedContainers));
        syntax.HoldBackRules.Add(IsUnfinished);
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var (run, colons) = (BlockRun.Of(processor), processor.Line.AsSpan().RunLength());
        if (processor.IsCodeIndent || colons < 2) return BlockState.None;
        var head = DirectiveHead.Scan(processor.Line.AsSpan()[colons..], colons == 2 ? null : name => IsKnown(name, processor));
        if (head.Outcome != ScanOutcome.Whole
            || (_onlyNamedContainers && (colons == 2 || !run.Processor.Syntax.ContainerNames.Contains(head.Name))))
        {
            return BlockState.None;
        }

        // Such a line may be the start of a mask.
        if (colons == 2 && run.IsFindingSecrets && !DirectiveHead.IsHandled(head.Name, run.Processor)) return BlockState.None;

        processor.NewBlocks.Push(
            new DirectiveBlock(this, head, colons, processor.Indent) { Span = new(processor.Start, processor.Line.End) });
        return colons == 2 ? BlockState.BreakDiscard : BlockState.ContinueDiscard;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var container = (DirectiveBlock)block;
        if (!processor.IsBlankLine) container.UpdateSpanEnd(processor.Line.End);
        if (processor.CurrentChar == ':' && FindOwner(processor, container) == container) return BlockState.BreakDiscard;
        if (processor.Indent > 0) processor.GoToColumn(processor.ColumnBeforeIndent + Math.Min(container.ContentIndent, processor.Indent));
        return BlockState.Continue;
    }

    /// <summary>A container's head may grow until its line ends. A leaf is whole once its braces close.</summary>
    private static bool IsUnfinished(LastLine line)
    {
        if (line.IsWhole || line.Content is not [':', ':', ..] || line.Open is IVerbatimBlock) return false;
        var colons = line.Content.RunLength();
        var outcome = DirectiveHead.Scan(line.Content[colons..], null).Outcome;
        return colons > 2
            || outcome == ScanOutcome.Unfinished
            || (outcome == ScanOutcome.Whole && (line.Content[^1] != '}' || line.Processor.Syntax.Concealer is not null));
    }

    private static bool IsKnown(string name, BlockProcessor processor)
    {
        var owner = BlockRun.Of(processor).Processor;
        return owner.Syntax.ContainerNames.Contains(name) || owner.Components.FindCall(name) is not null
            || (processor.GetCurrentContainerOpened() is DirectiveBlock parent
                && owner.Components.FindCall(parent.Name)?.FindFragment(name) is not null);
    }

    /// <summary>The container that a closing fence belongs to: the innermost of its length, else the innermost shorter one.</summary>
    private static Block? FindOwner(BlockProcessor processor, DirectiveBlock outermost)
    {
        var run = BlockRun.Of(processor);
        if (run.LastFence.Index == processor.Start) return run.LastFence.Container;
        var line = processor.Line.AsSpan();
        var colons = line.RunLength();
        run.LastFence = (processor.Start, null);
        if (colons < 3 || !line[colons..].IsBlank()) return null;

        var inward = new Stack<Block>();
        for (Block? block = processor.CurrentBlock; block is not null && block != outermost.Parent; block = block.Parent)
            inward.Push(block);
        var (indent, same, shorter) = (processor.Indent, (Block?)null, (Block?)null);
        foreach (var block in inward)
        {
            if (block is FencedCodeBlock) same = shorter = null;
            if (block is DirectiveBlock directive && indent < 4)
                (same, shorter) = directive.Colons == colons ? (block, shorter) : (same, directive.Colons < colons ? block : shorter);

            // The fence only reaches the blocks that its line continues.
            if (block is IFencedContainer fenced) indent -= Math.Min(indent, fenced.ContentIndent);
            else if (block is ListItemBlock item ? (indent -= Math.Abs(item.ColumnWidth)) < 0 : block is not ListBlock) break;
        }
        run.LastFence = (processor.Start, same ?? shorter);
        return same ?? shorter;
    }

    private sealed class DirectiveBlock(BlockParser parser, DirectiveHead head, int colons, int indent)
        : ContainerBlock(parser), ITreeBlock, IFencedContainer
    {
        public string Name => head.Name;

        public int Colons => colons;

        public int ContentIndent => indent;

        public void Build(BlockWalker walker)
        {
            var (builder, isLeaf, isOpen) = (walker.Builder, colons == 2, walker.IsOpen(this));
            walker.SeparateFromText();
            builder.Open(new DirectiveNode(head.Name, isLeaf ? CallForm.Leaf : CallForm.Container)
            {
                Span = walker.SpanOf(this),
                Attributes = head.Attributes,
                IsUnfinished = isOpen,
            });
            if (head.Label is var (start, end)
                && new TextRange(walker.Source, Span.Start + colons + start, Span.Start + colons + end).Trim()
                    is { Span.IsEmpty: false } label)
            {
                if (!isLeaf) builder.Open(new ElementNode(HtmlTag.P, Construct.Label, walker.SpanOf(label)));
                walker.AddInlines(label, null, LeafEnd.Closed);
                if (!isLeaf) builder.Close();
            }
            walker.WalkChildren(this);
            walker.Close(isOpen);
            if (isLeaf) builder.AddText("\n", default);
        }
    }
}
