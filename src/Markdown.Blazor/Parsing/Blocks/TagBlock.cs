using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Html;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>A component that is a block.</summary>
internal interface ITagBlock
{
    /// <summary>Whether it stands inside raw HTML, which goes on after it.</summary>
    bool IsInHtml { get; set; }
}

/// <summary>A component's tags around blocks.</summary>
internal sealed class TagBlock(BlockParser parser, TagScan start) : ContainerBlock(parser), ITreeBlock, IFencedContainer, ITagBlock
{
    public bool IsInHtml { get; set; }

    public string Name => start.Name;

    /// <summary>The index after the start tag, which may lie on a later line.</summary>
    public int StartTagEnd => Span.Start + start.Length;

    public bool IsSelfClosing => start.IsSelfClosing;

    public (int Start, int End)? EndTag { get; set; }

    public int ContentIndent { get; set; }

    public void Build(BlockWalker walker)
    {
        var (builder, text) = (walker.Builder, walker.Source.Text);
        var depth = builder.Depth;
        walker.SeparateFromText();
        builder.Tags.Add(
            start.ToTag(text[Span.Start..StartTagEnd], walker.SpanOf(walker.Source, Span.Start, StartTagEnd)) with { IsBlock = true });
        var isOpened = builder.Depth > depth;
        walker.WalkChildren(this);

        if (EndTag is var (first, end))
            builder.Tags.Add(new(Name, text[first..end], walker.SpanOf(walker.Source, first, end)) { IsEnd = true, IsBlock = true });
        else if (isOpened) builder.Tags.EndTagsFrom(depth, walker.IsOpen(this));
        if (builder.Depth <= depth) walker.EndLine();
    }
}

/// <summary>A line that holds one component and nothing else, and so is no paragraph.</summary>
internal sealed class TagLine(BlockParser parser) : LeafBlock(parser), ITreeBlock, ITagBlock
{
    public bool IsInHtml { get; set; }

    public void Build(BlockWalker walker)
    {
        walker.SeparateFromText();
        walker.AddInlines(walker.TextOf(this).Trim(), null, walker.EndingOf(this));
        walker.EndLine();
    }
}

/// <summary>A start tag at the end of a stream that has not reached its <c>&gt;</c>.</summary>
internal sealed class UnfinishedTag(BlockParser parser) : LeafBlock(parser), ITreeBlock
{
    public void Build(BlockWalker walker)
    {
    }
}
