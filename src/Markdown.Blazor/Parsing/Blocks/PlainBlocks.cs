using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Rules;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Reads the top-level paragraphs, headings, fences and tight lists that no parser but their own would look at twice, without the block
/// processor. It gives the same nodes, and leaves every doubtful line to the processor.
/// </summary>
/// <param name="run">The text, and the state of the pass.</param>
/// <param name="longest">A longer fence or list may need seams, which are found in the processor's lines.</param>
internal sealed class PlainBlocks(BlockRun run, int longest)
{
    private const int DeepestHeading = 6, DeepestIndent = 6, BulletWidth = 2;
    private const string Fence = "```";
    private const Leniency Slips = Leniency.NestedFences | Leniency.GluedFences | Leniency.FenceIndent | Leniency.ListIndent;

    private readonly string _text = run.Text;
    private readonly BlockParserList _parsers = run.Processor.Syntax.BlockParsers;
    private readonly bool _allowsGluedFences = run.Processor.Syntax.Allows(Leniency.GluedFences);
    private readonly bool _readsHeadings = !run.Processor.Syntax.HasRuleFor("#");

    /// <summary>Whether fences, lists and prose that starts with a marker mean only what CommonMark says.</summary>
    private readonly bool _readsMarkers = !run.Processor.Syntax.HasRuleFor("`*-[") && !run.Processor.Syntax.Allows(Slips);

    /// <summary>Returns null where a stream, an extension or a plugin's rule for any line has a say.</summary>
    public static PlainBlocks? For(BlockRun run, int longest)
    {
        var syntax = run.Processor.Syntax;
        var isPlain = !run.IsStreaming && !run.Processor.IsInline && run.FragmentDepth is null && syntax.Foreign is null;
        return isPlain && !Array.Exists(syntax.BlockParsers.GlobalParsers!, parser => parser is RuleParser) ? new(run, longest) : null;
    }

    /// <summary>Adds the block that starts at a line while none is open. Returns where to read on, or null if it cannot.</summary>
    public int? TryRead(BlockProcessor processor, int start, int end)
    {
        if (processor.CurrentBlock != run || run.CutsBefore > 0 || end == _text.Length) return null;
        if (start == end) return end + 1;
        if (Read(start, end) is not { } block) return null;

        block.Line = processor.LineIndex;
        block.IsOpen = false;
        run.Add(block);
        return SkipEmptyLines(LineAfter(block));
    }

    private static int LineAfter(Block block) => block.Span.End + "\n".Length + 1;

    private char At(int index) => index < _text.Length ? _text[index] : '\0';

    private int SkipEmptyLines(int line)
    {
        while (At(line) == '\n') line++;
        return line;
    }

    private Block? Read(int start, int end)
    {
        if (_text[start] == '#') return _readsHeadings ? ReadHeading(start, end) : null;
        if (_readsMarkers && _text.AsSpan(start).StartsWith(Fence)) return ReadFence(start, end);
        if (_readsMarkers && IsItem(start, indent: 0)) return ReadList(start, indent: 0, start) is { } list && Ends(list) ? list : null;

        return ReadParagraph(start, indent: 0) is { } paragraph && At(LineAfter(paragraph)) == '\n' ? paragraph : null;
    }

    private HeadingBlock? ReadHeading(int start, int end)
    {
        var line = _text.AsSpan(start..end);
        var level = line.RunLength();
        var hasNothingToTrim = line[level..] is [' ', > ' ' and var first, .., > ' ' and not '#' and var last]
            && !char.IsWhiteSpace(first)
            && !char.IsWhiteSpace(last);
        if (level > DeepestHeading || !hasNothingToTrim || MayBeCut(line)) return null;

        var heading = new HeadingBlock(null!) { HeaderChar = '#', Level = level, Span = new(start, end - 1), Lines = new(1) };
        AddLine(heading, start, start + level + 1, end);
        return heading;
    }

    /// <summary>Nothing reads the lines of finished code one by one, so they are kept as one.</summary>
    private FencedCodeBlock? ReadFence(int start, int firstEnd)
    {
        var info = _text.AsSpan((start + Fence.Length)..firstEnd);
        var ahead = _text.AsSpan(firstEnd, Math.Min(longest, _text.Length - firstEnd));
        var closer = firstEnd + ahead.IndexOf(Fence);
        var isClosed = closer > firstEnd + 1 && _text[closer - 1] == '\n' && At(closer + Fence.Length) == '\n';
        var isLiteral = !info.ContainsAnyExceptInRange(' ', '~') && !info.ContainsAny('`', '\\', '&');
        if (!isClosed || !isLiteral) return null;

        var fence = new FencedCodeBlock(null!)
        {
            FencedChar = '`',
            OpeningFencedCharCount = Fence.Length,
            ClosingFencedCharCount = Fence.Length,
            Info = info.ToString(),
            Span = new(start, closer + Fence.Length - 1),
            Lines = new(1),
        };
        AddLine(fence, firstEnd + 1, firstEnd + 1, closer - 1);
        return fence;
    }

    /// <summary>Each item is a paragraph, and may end in such a list again.</summary>
    private ListBlock? ReadList(int line, int indent, int outermost)
    {
        var contentIndent = indent + BulletWidth;
        if (indent > DeepestIndent || contentIndent >= run.Processor.Options.Limits.MaxDepth) return null;

        var list = new ListBlock(null!) { BulletType = _text[line + indent], Span = new(line + indent, line + indent) };
        for (; IsItem(line, indent); line = LineAfter(list))
        {
            if (_text[line + indent] != list.BulletType || line - outermost >= longest) return null;
            if (ReadParagraph(line, contentIndent) is not { } paragraph) return null;

            var item = new ListItemBlock(null!) { Span = new(line + indent, paragraph.Span.End) };
            item.Add(paragraph);
            if (IsItem(LineAfter(item), contentIndent))
            {
                if (ReadList(LineAfter(item), contentIndent, outermost) is not { } inner) return null;
                item.Add(inner);
            }

            list.Add(item);
        }

        return list;
    }

    /// <summary>Whether empty lines follow, and then one that can be neither an item nor a part of one.</summary>
    private bool Ends(ListBlock list)
    {
        var next = SkipEmptyLines(LineAfter(list));
        return next > LineAfter(list) && (At(next) is '#' or '`' or '<' or '>' or ':' or '|' or '!' || StartsProse(next));
    }

    /// <summary>Takes the lines that start with prose after the indent. The caller must make sure that the next one ends it.</summary>
    private ParagraphBlock? ReadParagraph(int start, int indent)
    {
        if (!StartsProse(start + indent)) return null;

        var paragraph = new ParagraphBlock(null) { Lines = new(1) };
        var (line, mayDefine) = (start, false);
        do
        {
            var end = _text.LineEnd(line);
            mayDefine |= _text[line + indent] == '[';
            AddLine(paragraph, line, line + indent, end);
            line = end + 1;
        }
        while (IsIndented(line, indent) && StartsProse(line + indent));

        if (line > _text.Length) return null;

        var text = _text.AsSpan(start..line);
        paragraph.Span = new(start + indent, line - "\n".Length - 1);
        var isDefinition = mayDefine && text.IndexOf("]:") >= 0;
        var mayTakeNextItem = indent > 0 && text.ContainsAny('$', '\\');
        return isDefinition || mayTakeNextItem || MayBeCut(text) ? null : paragraph;
    }

    /// <summary>A tag can cut a line anywhere, and so can a fence that may be glued to text.</summary>
    private bool MayBeCut(ReadOnlySpan<char> text) => text.Contains('<') || (_allowsGluedFences && text.IndexOf(Fence) >= 0);

    private bool IsItem(int line, int indent) =>
        At(line + indent) is '-' or '*' && At(line + indent + 1) == ' ' && IsIndented(line, indent);

    private bool IsIndented(int line, int indent)
    {
        var spaces = 0;
        while (spaces < indent && At(line + spaces) == ' ') spaces++;
        return spaces == indent;
    }

    private bool StartsProse(int index) => At(index) switch
    {
        '[' => _readsMarkers,
        '`' => _readsMarkers && At(index + 1) != '`',
        '*' => _readsMarkers && At(index + 1) == '*' && (char.IsLetterOrDigit(At(index + 2)) || At(index + 2) is '`' or '['),
        var first => char.IsLetter(first) && _parsers.GetParsersForOpeningCharacter(first) is null,
    };

    private void AddLine(LeafBlock leaf, int lineStart, int start, int end)
    {
        var slice = new StringSlice(_text, start, end - 1, NewLine.LineFeed);
        leaf.AppendLine(ref slice, column: start - lineStart, line: 0, lineStart, trackTrivia: false);
    }
}
