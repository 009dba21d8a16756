using System.Buffers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Parsing.Rules;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Keeps the end of a stream from the block parsers until its meaning is clear.</summary>
internal static class HoldBack
{
    private static readonly SearchValues<char> Markers = SearchValues.Create("-+*_=#`~>|:$ \t");

    public static bool Holds(BlockRun run, int start, int end, Block? open)
    {
        var isWhole = end < run.Text.Length;
        if (isWhole && run.Text.IndexOf('\n', end + 1) >= 0) return false;

        var typed = run.Text.AsSpan(start, end - start);
        if (open is FencedCodeBlock fence) return !isWhole && typed.TrimStart("> \t").TrimEnd(" \t").IndexOfAnyExcept(fence.FencedChar) < 0;
        if (open is HtmlBlock && !run.Processor.Syntax.Allows(Leniency.MarkdownAfterTag)) return false;

        var line = new LastLine
        {
            Content = Strip(typed, out var startsItem),
            Next = isWhole ? Strip(run.Text.AsSpan(end + 1), out _) : default,
            IsWhole = isWhole,
            StartsItem = startsItem,
            Open = (open as LeafAdapter)?.Syntax ?? (SyntaxBlock?)(open as ContainerAdapter)?.Syntax,
            Processor = run.Processor,
        };
        var isHalfMarkdown = !isWhole && open is not IVerbatimBlock;
        if (isHalfMarkdown && (IsUnfinished(line.Content) || MayDefine(line.Content, run.Processor.Syntax))) return true;
        foreach (var rule in run.Processor.Syntax.HoldBackRules)
        {
            if (rule(line)) return true;
        }
        return false;
    }

    public static bool IsOnlyMarkers(ReadOnlySpan<char> content) => !content.ContainsAnyExcept(Markers);

    private static bool IsUnfinished(ReadOnlySpan<char> content) =>
        IsOnlyMarkers(content)
        || (content.TrimEnd(".)") is { Length: 1 or 2 } number
            && content.Length <= number.Length + 1
            && !number.ContainsAnyExceptInRange('0', '9'))
        || (content is ['`' or '~', ..] && content.RunLength() is >= 3 and var run && !content[run..].Contains('`'));

    private static bool MayDefine(ReadOnlySpan<char> content, MarkdownSyntax syntax)
    {
        var label = LinkLabel.Measure(content);
        if (label <= 2 || content[1] == '^' || content[label..] is not [':', ..]) return false;

        var target = content[(label + 1)..].TrimStart(" \t");
        var end = target.IndexOf(' ');
        return end < 0 || syntax.IsDefinitionAddress(target[..end]);
    }

    private static ReadOnlySpan<char> Strip(ReadOnlySpan<char> line, out bool startsItem)
    {
        startsItem = false;
        while ((line = line.TrimStart("> \t")).StartsWithListMarker(out var length))
        {
            line = line[length..];
            startsItem = true;
        }
        return line;
    }
}
