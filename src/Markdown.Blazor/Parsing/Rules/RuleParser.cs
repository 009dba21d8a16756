using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;

namespace MarkdownBlazor.Parsing.Rules;

/// <summary>Runs a plugin's <see cref="BlockRule"/>, and the blocks that it opens, in Markdig's block processor.</summary>
internal sealed class RuleParser : BlockParser
{
    private readonly BlockRule _rule;

    public RuleParser(string triggers, BlockRule rule)
    {
        _rule = rule;
        OpeningCharacters = triggers.Length == 0 ? null : [.. triggers.Distinct()];
    }

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.IsCodeIndent) return BlockState.None;

        var line = new SyntaxLine(processor, null);
        return _rule(line) switch
        {
            SyntaxContainer container => Open(container, line, processor),
            SyntaxLeaf leaf => Open(leaf, line, processor),
            _ => BlockState.None,
        };
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block) =>
        block is LeafAdapter leaf ? Continue(leaf, processor) : Continue((ContainerAdapter)block, processor);

    private static BlockState Continue(ContainerAdapter container, BlockProcessor processor)
    {
        if (BlockRun.Of(processor).CutsBefore > 0)
        {
            container.UpdateSpanEnd(processor.Line.End);
            return BlockState.Continue;
        }

        container.NoteIndent(processor);
        var line = new SyntaxLine(processor, container);
        var role = container.Syntax.Continue(line);
        if (role is LineRole.Outside or LineRole.Lazy) return BlockState.None;

        if (!processor.IsBlankLine) container.UpdateSpanEnd(processor.Line.End);
        if (role == LineRole.End && !OpenBlocks.ReachedInside(container, processor).Any(block => block is FencedCodeBlock))
        {
            container.HasEndMarker = true;
            return BlockState.BreakDiscard;
        }

        Pass(line, processor, (container as IFencedContainer)?.ContentIndent ?? 0);
        return BlockState.Continue;
    }

    private static BlockState Continue(LeafAdapter leaf, BlockProcessor processor)
    {
        var line = new SyntaxLine(processor, leaf);
        var role = leaf.Syntax.Continue(line);
        leaf.WantsLazyLine = role == LineRole.Lazy;
        if (role is LineRole.Outside or LineRole.Lazy) return BlockState.None;

        Pass(line, processor, ownIndent: 0);
        leaf.AddLine(processor);
        return role == LineRole.End ? BlockState.BreakDiscard : BlockState.ContinueDiscard;
    }

    /// <summary>Moves the processor past what the rule has skipped. Markdig has passed the whole indent already.</summary>
    private static void Pass(SyntaxLine line, BlockProcessor processor, int ownIndent)
    {
        if (line.Request.Characters is { } characters)
        {
            for (var i = 0; i < characters; i++) processor.NextChar();
            return;
        }

        var columns = ownIndent + line.Request.Columns;
        if (processor.Indent > columns) processor.GoToColumn(processor.ColumnBeforeIndent + columns);
    }

    private static void TakeParagraphLine(LeafAdapter leaf, BlockProcessor processor)
    {
        var paragraph = (ParagraphBlock)processor.CurrentBlock!;
        var taken = paragraph.Lines.Lines[paragraph.Lines.Count - 1];
        paragraph.Lines.RemoveAt(paragraph.Lines.Count - 1);
        if (paragraph.Lines.Count > 0) paragraph.Span.End = paragraph.Lines.Lines[paragraph.Lines.Count - 1].Slice.End;

        leaf.Span.Start = LeafText.IndexOf(taken, BlockRun.Of(processor).Source);
        leaf.Lines.Add(ref taken);
    }

    private BlockState Open(SyntaxContainer syntax, SyntaxLine line, BlockProcessor processor)
    {
        var container = ContainerAdapter.For(syntax, this, processor.Indent);
        container.Span = new(processor.Start, processor.Line.End);
        processor.NewBlocks.Push(container);
        if (line.Request.Characters is null or 0) return BlockState.ContinueDiscard;

        Pass(line, processor, ownIndent: 0);
        return BlockState.Continue;
    }

    private BlockState Open(SyntaxLeaf syntax, SyntaxLine line, BlockProcessor processor)
    {
        var leaf = LeafAdapter.For(syntax, this);
        leaf.Span = new(processor.Start, processor.Line.End);
        leaf.Lines = new(syntax.IsOneLine ? 1 : 4);
        if (line.Request.TakesParagraphLine) TakeParagraphLine(leaf, processor);
        if (line.Request.Characters is not null) Pass(line, processor, ownIndent: 0);

        leaf.AddLine(processor);
        processor.NewBlocks.Push(leaf);
        return syntax.IsOneLine ? BlockState.BreakDiscard : BlockState.ContinueDiscard;
    }
}
