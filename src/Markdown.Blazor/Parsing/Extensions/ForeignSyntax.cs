using System.Runtime.CompilerServices;
using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Renderers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Extensions;

/// <summary>
/// The syntax of users' Markdig extensions. Their blocks and inlines are rendered by their own renderers, and that HTML
/// is read like an author's. Their inline parsers see the text that no other syntax has taken.
/// </summary>
internal sealed class ForeignSyntax
{
    private readonly MarkdownPipeline _pipeline;
    private readonly InlineParserList _inlineParsers;

    /// <summary>Sets the extensions up, which adds their block parsers to the list.</summary>
    public ForeignSyntax(OrderedList<BlockParser> blockParsers, List<IMarkdownExtension> extensions)
    {
        var markdig = new MarkdownPipelineBuilder();
        markdig.BlockParsers.Clear();
        markdig.BlockParsers.AddRange(blockParsers);
        var stock = markdig.InlineParsers.ToList();
        markdig.Extensions.AddRange(extensions);
        _pipeline = markdig.Build();
        blockParsers.Clear();
        blockParsers.AddRange(markdig.BlockParsers);

        // Extensions add their markers to the emphasis parser, so that one stays, without CommonMark's.
        var emphasis = markdig.InlineParsers.Find<EmphasisInlineParser>();
        emphasis?.EmphasisDescriptors.RemoveAll(descriptor => descriptor.Character is '*' or '_');
        _inlineParsers = new(markdig.InlineParsers.Where(parser =>
            !stock.Contains(parser) || (parser == emphasis && emphasis.EmphasisDescriptors.Count > 0)));
    }

    /// <summary>Adds what an extension has rendered to the tree.</summary>
    public static void Read(string html, BlockWalker walker, SourceSpan span)
    {
        var (tags, wasGenerated) = (walker.Builder.Tags, walker.Builder.Tags.IsGenerated);
        tags.IsGenerated = true;
        new HtmlReader(walker, new(SourceText.Generated(html, span.Anchor!.Offset + span.Start), 0, html.Length), isOpen: false).Read();
        tags.IsGenerated = wasGenerated;
    }

    public void Build(Block block, BlockWalker walker)
    {
        using var html = new StringWriter();
        var (renderer, span) = (CreateRenderer(html), walker.SpanOf(block));
        var bridge = new Bridge(html, walker, span);
        renderer.ObjectRenderers.Insert(0, bridge);
        Bridge.PrepareLeaves(block);
        try
        {
            renderer.Render(block);
        }
        catch (Exception e) when (e is ArgumentException or InvalidOperationException)
        {
            walker.Report(Notice.TooComplex(span));
        }
        bridge.Flush();
    }

    /// <summary>Returns null if the text holds nothing of the extensions'.</summary>
    public string? RenderInlines(string text, BlockWalker walker)
    {
        var leaf = new ParagraphBlock { Lines = new(text) };
        try
        {
            var processor = walker.ForeignInlines ??= Begin(walker.Run);
            processor.ProcessInlineLeaf(leaf);
            RaiseProcessInlinesEnd(leaf, processor);
            ForeignAbbreviations.Of(walker.Run)?.Mark(leaf.Inline!);
            if (leaf.Inline!.All(inline => inline.GetType() == typeof(LiteralInline))) return null;

            using var html = new StringWriter();
            CreateRenderer(html).Render(leaf.Inline!);
            return html.ToString();
        }
        catch (Exception e) when (e is ArgumentException or InvalidOperationException)
        {
            return null;
        }
    }

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "OnProcessInlinesEnd")]
    private static extern void RaiseProcessInlinesEnd(Block block, InlineProcessor processor);

    [UnsafeAccessor(UnsafeAccessorKind.Method, Name = "OnProcessInlinesBegin")]
    private static extern void RaiseProcessInlinesBegin(Block block, InlineProcessor processor);

    private InlineProcessor Begin(BlockRun run)
    {
        var processor = new InlineProcessor(run, _inlineParsers, preciseSourcelocation: false, context: null);
        RaiseProcessInlinesBegin(run, processor);
        return processor;
    }

    private HtmlRenderer CreateRenderer(StringWriter html)
    {
        var renderer = new HtmlRenderer(html);
        _pipeline.Setup(renderer);
        return renderer;
    }

    /// <summary>Takes the standard content inside an extension's block back from the HTML renderer.</summary>
    private sealed class Bridge(StringWriter html, BlockWalker walker, SourceSpan span) : IMarkdownObjectRenderer
    {
        public static void PrepareLeaves(Block block)
        {
            if (block is ITreeBlock || CommonBlocks.IsCommon(block.GetType())) return;
            if (block is LeafBlock { ProcessInlines: true } leaf) leaf.Inline = new ContainerInline().AppendChild(new OwnInlines(leaf));
            foreach (var child in block as ContainerBlock ?? Enumerable.Empty<Block>()) PrepareLeaves(child);
        }

        public bool Accept(RendererBase renderer, Type objectType) =>
            objectType == typeof(OwnInlines) || typeof(ITreeBlock).IsAssignableFrom(objectType) || CommonBlocks.IsCommon(objectType);

        public void Write(RendererBase renderer, MarkdownObject objectToRender)
        {
            Flush();
            if (objectToRender is OwnInlines { Leaf: var leaf }) walker.AddInlines(walker.TextOf(leaf).Trim(), leaf, LeafEnd.Closed);
            else walker.Walk((Block)objectToRender, ((HtmlRenderer)renderer).ImplicitParagraph);
        }

        public void Flush()
        {
            var text = html.ToString();
            html.GetStringBuilder().Clear();
            Read(text, walker, span);
        }
    }

    private sealed class OwnInlines(LeafBlock leaf) : LeafInline
    {
        public LeafBlock Leaf => leaf;
    }
}
