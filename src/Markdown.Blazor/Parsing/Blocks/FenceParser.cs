using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;

namespace MarkdownBlazor;

/// <summary>Markdig's code fences, except that a tab which starts a line of code stays a tab unless a container has used part of it.</summary>
internal sealed class FenceParser : FencedCodeBlockParser
{
    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        var state = base.TryContinue(processor, block);
        if (state != BlockState.Continue || processor.CurrentChar != '\t') return state;

        var column = 0;
        foreach (var c in processor.Line.Text.AsSpan(processor.CurrentLineStartPosition..processor.Start)) column = c == '\t' ? CharHelper.AddTab(column) : column + 1;
        if (column != processor.Column) return state;
        ((LeafBlock)block).AppendLine(ref processor.Line, 0, processor.LineIndex, processor.CurrentLineStartPosition, trackTrivia: false);
        return BlockState.ContinueDiscard;
    }
}
