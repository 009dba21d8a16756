using Markdig.Syntax;

namespace MarkdownBlazor;

/// <summary>A cell whose <c>&lt;br&gt;</c> tags, read as line ends, give a list, quote, heading or fence.</summary>
internal static class RichCell
{
    public static bool TryBuild(BlockWalker walker, TextRange cell, bool isCut)
    {
        if (!cell.Span.Contains("<br", StringComparison.OrdinalIgnoreCase) || AsLines(cell) is not { } lines) return false;
        var fragment = walker.ReadFragment(lines, isCut);
        if (!Array.Exists(fragment.Blocks, block => block is ListBlock or QuoteBlock or HeadingBlock or FencedCodeBlock)) return false;
        walker.WalkFragment(fragment);
        return true;
    }

    /// <summary>The cell with line ends for its breaks, or null if it has none or no line starts like a block.</summary>
    private static SourceText? AsLines(TextRange cell)
    {
        var text = cell.Span;
        var lines = new SourceText.Builder(cell.Source);
        var (start, hasBlock, isInFence, work) = (0, false, false, 1000 + (4L * text.Length));
        for (var at = 0; at < text.Length && work > 0;)
        {
            var rest = text[at..];
            if (at == start)
            {
                var content = rest.TrimStart(' ');
                hasBlock |= StartsBlock(content);
                if (content.StartsWith("```"))
                {
                    isInFence = !isInFence;
                    at += rest.Length - content.Length + content.RunLength();
                    continue;
                }
            }

            if (rest[0] == '<' && TagScanner.NameOf(rest).Equals("br", StringComparison.OrdinalIgnoreCase) && TagScanner.Scan(rest) is { Outcome: ScanOutcome.Whole } scan)
            {
                lines.Append(cell.Start + start, cell.Start + at);
                lines.Append("\n", cell.Start + at);
                at = start = at + scan.Length;
            }
            else if (isInFence || rest[0] is not ('`' or '\\')) at++;
            else if (rest[0] == '\\') at += 2;
            else if (CodeSpan.FindEnd(rest) is >= 0 and var end) at += end;
            else (at, work) = (at + rest.RunLength(), work - (rest.Length / 8));
        }
        lines.Append(cell.Start + start, cell.End);
        return start > 0 && hasBlock ? lines.Build().Source : null;
    }

    private static bool StartsBlock(ReadOnlySpan<char> line) =>
        line.StartsWithListMarker(out _) || line is ['>', ..] || line.StartsWith("```") || line.StartsWith("~~~") || (line is ['#', ..] && line[line.RunLength()..] is [' ', ..]);
}
