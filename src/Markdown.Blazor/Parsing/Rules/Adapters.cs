using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;

namespace MarkdownBlazor.Parsing.Rules;

/// <summary>A plugin's container among Markdig's blocks.</summary>
internal class ContainerAdapter(BlockParser parser, SyntaxContainer syntax) : ContainerBlock(parser), ITreeBlock
{
    public SyntaxContainer Syntax => syntax;

    public bool HasEndMarker { get; set; }

    public static ContainerAdapter For(SyntaxContainer syntax, BlockParser parser, int indent) =>
        syntax.IsFenced ? new Fenced(parser, syntax, indent) : new ContainerAdapter(parser, syntax);

    public void Build(BlockWalker walker) => NodeBuilder.Build(syntax, this, walker);

    /// <summary>Sees each later line before the plugin does.</summary>
    public virtual void NoteIndent(BlockProcessor processor)
    {
    }

    private sealed class Fenced(BlockParser parser, SyntaxContainer syntax, int indent) : ContainerAdapter(parser, syntax), IFencedContainer
    {
        public int ContentIndent { get; private set; } = indent;

        public override void NoteIndent(BlockProcessor processor)
        {
            if (Syntax.IgnoresIndent && !processor.IsBlankLine)
                ContentIndent = ChildIndent.Of(this, processor.CurrentBlock!, processor.Indent);
        }
    }
}

/// <summary>A plugin's leaf among Markdig's blocks.</summary>
internal class LeafAdapter(BlockParser parser, SyntaxLeaf syntax) : LeafBlock(parser), ITreeBlock
{
    public SyntaxLeaf Syntax => syntax;

    /// <summary>Whether the leaf takes the current line if no other block does.</summary>
    public bool WantsLazyLine { get; set; }

    public static LeafAdapter For(SyntaxLeaf syntax, BlockParser parser) => syntax switch
    {
        { IsVerbatim: true } => new Verbatim(parser, syntax),
        { HeadLines: not null } => new Rows(parser, syntax),
        _ => new LeafAdapter(parser, syntax),
    };

    public void Build(BlockWalker walker) => NodeBuilder.Build(syntax, this, walker);

    /// <summary>
    /// Adds what is left of the line. Markdig's own method would copy a line that starts in half a tab, and lose its place.
    /// </summary>
    public void AddLine(BlockProcessor processor)
    {
        var line = new Markdig.Helpers.StringLine(
            ref processor.Line, processor.LineIndex, processor.Column, processor.CurrentLineStartPosition, processor.Line.NewLine);
        Lines.Add(ref line);
        UpdateSpanEnd(processor.Line.End);
    }

    private sealed class Verbatim(BlockParser parser, SyntaxLeaf syntax) : LeafAdapter(parser, syntax), IVerbatimBlock;

    private sealed class Rows(BlockParser parser, SyntaxLeaf syntax) : LeafAdapter(parser, syntax), IRowBlock, ILineWise
    {
        public int HeadLines => Syntax.HeadLines!.Value;

        public int SkippedLines { get; set; }
    }
}
