using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Attributes;

/// <summary>What a line of braces holds, until the plugin finds its block.</summary>
internal sealed record AttributeLine(ImmutableArray<NodeAttribute> Attributes, bool TouchesPrevious, bool TouchesNext) : NodeInfo
{
    internal override NodeInfo MapText(Func<string, string> map) => this with { Attributes = Placeholders.Show(Attributes, map) };
}

/// <summary>A line that is only <c>{:…}</c>, or only <c>{…}</c> straight after a heading.</summary>
internal sealed class AttributeLineParser : BlockParser
{
    private readonly bool _endsParagraphs;

    /// <param name="endsParagraphs">Whether paragraphs take attributes. If they do not, such a line is one of theirs.</param>
    public AttributeLineParser(bool endsParagraphs) => (_endsParagraphs, OpeningCharacters) = (endsParagraphs, ['{']);

    public override BlockState TryOpen(BlockProcessor processor)
    {
        if (processor.IsCodeIndent || (!_endsParagraphs && processor.CurrentBlock is ParagraphBlock)) return BlockState.None;
        var line = processor.Line.AsSpan();
        var attributes = ImmutableArray<NodeAttribute>.Empty;
        var followsHeading = processor.GetCurrentContainerOpened().LastChild is HeadingBlock or Line { FollowsHeading: true }
            && TouchesPrevious(BlockRun.Of(processor).Text, processor.Start);
        while (line is ['{', _, ..] && (line[1] == ':' || followsHeading) && attributes.Length < RawTag.MaxAttributes
            && Braces.Scan(line, isDirective: false) is { Outcome: ScanOutcome.Whole, IsExplicit: true } scan)
        {
            attributes = attributes.Merge(scan.Attributes);
            line = line[scan.Length..].TrimStart(" \t");
        }
        if (!line.IsEmpty) return BlockState.None;

        processor.NewBlocks.Push(new Line(this, attributes, followsHeading) { Span = new(processor.Start, processor.Line.End) });
        return BlockState.BreakDiscard;
    }

    private static bool TouchesPrevious(string text, int at) =>
        text.LastIndexOf('\n', at) is > 0 and var end
        && text.AsSpan((text.LastIndexOf('\n', end - 1) + 1)..end).IndexOfAnyExcept("> \t") >= 0;

    private sealed class Line(BlockParser parser, ImmutableArray<NodeAttribute> attributes, bool followsHeading)
        : LeafBlock(parser), ITreeBlock, IJoinsNext
    {
        public bool FollowsHeading => followsHeading;

        /// <summary>It is built as the paragraph that it stays if no block takes it.</summary>
        public void Build(BlockWalker walker)
        {
            var (text, span) = (walker.Source.Text, walker.SpanOf(this));
            var next = Math.Min(text.LineEnd(Span.Start) + 1, text.Length);
            var touchesNext = text.AsSpan(next..text.LineEnd(next)).IndexOfAnyExcept("> \t") >= 0;
            walker.Builder.Add(new ElementNode(HtmlTag.P, Construct.Wrapper, span)
            {
                Info = new AttributeLine(attributes, TouchesPrevious(text, Span.Start), touchesNext),
                Children = [new TextNode(text[Span.Start..(Span.End + 1)].TrimEnd()) { Span = span }],
                IsUnfinished = walker.IsLastOfStream(next),
            });
        }
    }
}
