using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Footnotes;

/// <summary>Reads <c>[^label]</c> and <c>[^label]: text</c>.</summary>
internal sealed class FootnoteParser : BlockParser
{
    private const int ContentIndent = 4;

    public FootnoteParser() => OpeningCharacters = ['['];

    /// <summary>A footnote's name among the definitions. No link's label starts with a space.</summary>
    public static string KeyOf(ReadOnlySpan<char> label) => $" {LinkLabel.Normalize(label)}";

    public static bool MatchCall(InlineScanner scanner)
    {
        if (scanner.Peek(1) != '^') return false;
        var length = Measure(scanner.Rest);
        var end = scanner.Position + length;
        if (length > 0 && scanner.Walker.Lookup(KeyOf(scanner.Rest[2..(length - 1)])) is not null)
        {
            var call = new ElementNode(HtmlTag.Named("sup"), Construct.FootnoteCall, scanner.SpanOf(scanner.Position, end))
            {
                Info = new FootnoteInfo(scanner.Rest[2..(length - 1)].ToString()),
            };
            return scanner.AddNode(call, end);
        }
        return scanner.Ending == LeafEnd.Cut
            && (length > 0 ? end == scanner.End : scanner.Rest.Length < 100 && !scanner.Rest.ContainsAny(' ', ']'))
            && scanner.HoldBack();
    }

    /// <summary>A sentence that ends in <c>!</c> before a call starts no image.</summary>
    public static bool SkipExclamation(InlineScanner scanner) =>
        Measure(scanner.Rest[1..]) is > 0 and var length
        && scanner.Peek(length + 1) != '('
        && scanner.Walker.Lookup(KeyOf(scanner.Rest[3..length])) is not null
        && scanner.Skip(1);

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        var line = processor.Line.AsSpan();
        if (processor.IsCodeIndent
            || run.FragmentDepth is not null
            || Measure(line) is not (> 0 and var length)
            || line[length..] is not [':', ..])
        {
            return BlockState.None;
        }

        var label = line[2..(length - 1)].ToString();
        run.Definitions.Add(new(KeyOf(label), new("", null), run.Source.OffsetOf(processor.Start)));
        processor.NewBlocks.Push(new FootnoteBlock(this, label) { Span = new(processor.Start, processor.Line.End) });
        for (var i = 0; i <= length || processor.CurrentChar is ' ' or '\t'; i++) processor.NextChar();
        return BlockState.Continue;
    }

    public override BlockState TryContinue(BlockProcessor processor, Block block)
    {
        if (processor.IsBlankLine) return BlockState.Continue;
        if (processor.Indent < ContentIndent) return BlockState.None;
        processor.GoToColumn(processor.ColumnBeforeIndent + ContentIndent);
        block.UpdateSpanEnd(processor.Line.End);
        return BlockState.Continue;
    }

    private static int Measure(ReadOnlySpan<char> text) =>
        text is ['[', '^', ..] && LinkLabel.Measure(text) is > 3 and var length && !text[..length].ContainsAny(" \t\n") ? length : 0;

    private sealed class FootnoteBlock(BlockParser parser, string label) : ContainerBlock(parser), ITreeBlock
    {
        public void Build(BlockWalker walker) =>
            walker.SetAside((ElementNode)walker.Builder.Apart(
                new ElementNode(HtmlTag.Li, Construct.None, walker.SpanOf(this)) { Info = new FootnoteInfo(label) },
                () => walker.WalkChildren(this)));
    }
}
