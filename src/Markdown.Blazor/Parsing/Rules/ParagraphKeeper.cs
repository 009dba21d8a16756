using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;

namespace MarkdownBlazor.Parsing.Rules;

/// <summary>Gives a line to the open paragraph before a block can start on it. Markdig lets only a paragraph's parser do that.</summary>
internal sealed class ParagraphKeeper : ParagraphBlockParser
{
    private readonly Func<SyntaxLine, bool> _keeps;

    public ParagraphKeeper(string triggers, Func<SyntaxLine, bool> keeps)
    {
        _keeps = keeps;
        OpeningCharacters = [.. triggers.Distinct()];
    }

    public override BlockState TryOpen(BlockProcessor processor) => BlockState.None;

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        // A line that is not kept reads the same without the paragraph, so a new parse can still begin there.
        var run = BlockRun.Of(processor);
        var joinedLine = run.JoinedLine;
        var isKept = _keeps(new SyntaxLine(processor, null));
        run.JoinedLine = joinedLine;
        if (!isKept) return BlockState.None;

        block.UpdateSpanEnd(processor.Line.End);
        return BlockState.Continue;
    }
}
