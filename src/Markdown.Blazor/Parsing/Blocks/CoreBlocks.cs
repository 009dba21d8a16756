using Markdig.Helpers;
using Markdig.Parsers;
using MarkdownBlazor.Parsing.Lenient;
using MarkdownBlazor.Parsing.Rules;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Arranges the block parsers.</summary>
internal static class CoreBlocks
{
    /// <summary>The parsers that Markdig's pipeline starts with.</summary>
    public static OrderedList<BlockParser> Stock() =>
    [
        new ThematicBreakParser(), new HeadingBlockParser(), new QuoteBlockParser(), new ListBlockParser(), new HtmlBlockParser(),
        new FencedCodeBlockParser(), new IndentedCodeBlockParser(), new ParagraphBlockParser(),
    ];

    /// <summary>
    /// A feature's parser comes before CommonMark's if it has opening characters, and just before the paragraph's if it takes any line.
    /// </summary>
    public static void Install(OrderedList<BlockParser> parsers, List<BlockParser> added, MarkdownSyntax syntax)
    {
        parsers.Replace<ParagraphBlockParser>(new ParagraphParser());
        parsers.Replace<HeadingBlockParser>(new HeadingParser());
        parsers.Replace<ListBlockParser>(new ListParser(syntax.Bullets));
        parsers.Replace<QuoteBlockParser>(new QuoteParser());
        parsers.Replace<FencedCodeBlockParser>(new FenceParser());
        if (syntax.ReadsHtml) parsers.Replace<HtmlBlockParser>(new RawHtmlParser());
        else parsers.TryRemove<HtmlBlockParser>();
        parsers.Insert(0, new TagBlockParser());
        parsers.InsertRange(0, added.Where(parser => parser.OpeningCharacters is not null));
        parsers.Insert(parsers.Count - 1, new LazyLeafParser());
        parsers.InsertRange(parsers.Count - 1, added.Where(parser => parser.OpeningCharacters is null));
        parsers.Insert(parsers.Count - 1, new LineCutter());
        if (!syntax.Allows(Leniency.GluedFences)) return;

        parsers.Insert(parsers.Count - 1, new GluedOpener());
        parsers.Insert(0, new GluedOpener { OpeningCharacters = ['#'] });
    }

    /// <summary>
    /// Puts the guard before all parsers. Markdig tries those for a line's first character before those for any line, so the guard
    /// stands among both.
    /// </summary>
    public static void InstallGuards(OrderedList<BlockParser> parsers)
    {
        char[] openers = [.. parsers.SelectMany(parser => parser.OpeningCharacters ?? []).Distinct()];
        parsers.Insert(0, new BlockGuard());
        parsers.Insert(0, new BlockGuard { OpeningCharacters = openers });
    }

    private sealed class HeadingParser : HeadingBlockParser
    {
        public override BlockState TryOpen(BlockProcessor processor)
        {
            using var space = new MarkerSpace(processor);
            return base.TryOpen(processor);
        }
    }
}
