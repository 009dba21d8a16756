using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Rules;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Reads the top-level paragraphs and headings that no parser but their own would look at twice, without the block processor. It gives
/// the same blocks, and leaves every doubtful line to the processor.
/// </summary>
internal sealed class PlainBlocks(BlockRun run)
{
    private const int DeepestHeading = 6;

    private readonly string _text = run.Text;
    private readonly BlockParserList _parsers = run.Processor.Syntax.BlockParsers;
    private readonly bool _allowsGluedFences = run.Processor.Syntax.Allows(Leniency.GluedFences);
    private readonly bool _readsHeadings = !HasRule(run.Processor.Syntax.BlockParsers.GetParsersForOpeningCharacter('#'));

    /// <summary>Returns null where a stream, an extension or a plugin's rule for any line has a say.</summary>
    public static PlainBlocks? For(BlockRun run)
    {
        var syntax = run.Processor.Syntax;
        var isPlain = !run.IsStreaming && !run.Processor.IsInline && run.FragmentDepth is null && syntax.Foreign is null;
        return isPlain && !HasRule(syntax.BlockParsers.GlobalParsers) ? new(run) : null;
    }

    /// <summary>Adds the block that starts at a line while none is open. Returns where to read on, or null if it cannot.</summary>
    public int? TryRead(BlockProcessor processor, int start, int end)
    {
        if (processor.CurrentBlock != run || run.CutsBefore > 0 || end == _text.Length) return null;
        if (start == end) return end + 1;

        LeafBlock? block = _text[start] == '#' ? ReadHeading(start, end) : ReadParagraph(start, end);
        if (block is null) return null;
        block.Line = processor.LineIndex;
        block.IsOpen = false;
        run.Add(block);
        return block.Span.End + "\n".Length + 1;
    }

    private static bool HasRule(BlockParser[]? parsers) => parsers is not null && Array.Exists(parsers, parser => parser is RuleParser);

    private HeadingBlock? ReadHeading(int start, int end)
    {
        var line = _text.AsSpan(start..end);
        var level = line.RunLength();
        var hasNothingToTrim = line[level..] is [' ', > ' ' and var first, .., > ' ' and not '#' and var last]
            && !char.IsWhiteSpace(first)
            && !char.IsWhiteSpace(last);
        if (!_readsHeadings || level > DeepestHeading || !hasNothingToTrim || MayBeCut(line)) return null;

        var heading = new HeadingBlock(null!) { HeaderChar = '#', Level = level, Span = new(start, end - 1), Lines = new(1) };
        AddLine(heading, start, start + level + 1, end);
        return heading;
    }

    /// <summary>It must end at an empty line.</summary>
    private ParagraphBlock? ReadParagraph(int start, int firstEnd)
    {
        var (lines, end) = (1, firstEnd);
        if (!StartsProse(start)) return null;
        for (; end + 1 < _text.Length && _text[end + 1] != '\n'; lines++)
        {
            if (!StartsProse(end + 1)) return null;
            end = _text.LineEnd(end + 1);
        }

        if (end + 1 >= _text.Length || MayBeCut(_text.AsSpan(start..end))) return null;

        var paragraph = new ParagraphBlock(null) { Span = new(start, end - 1), Lines = new(lines) };
        for (var at = start; at < end;)
        {
            var lineEnd = lines == 1 ? end : _text.LineEnd(at);
            AddLine(paragraph, at, at, lineEnd);
            at = lineEnd + 1;
        }
        return paragraph;
    }

    /// <summary>A tag can cut a line anywhere, and so can a fence that may be glued to text.</summary>
    private bool MayBeCut(ReadOnlySpan<char> text) => text.Contains('<') || (_allowsGluedFences && text.IndexOf("```") >= 0);

    private bool StartsProse(int line) => char.IsLetter(_text[line]) && _parsers.GetParsersForOpeningCharacter(_text[line]) is null;

    private void AddLine(LeafBlock leaf, int lineStart, int start, int end)
    {
        var slice = new StringSlice(_text, start, end - 1, NewLine.LineFeed);
        leaf.AppendLine(ref slice, column: start - lineStart, line: 0, lineStart, trackTrivia: false);
    }
}
