using System.Text;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax.Inlines;

namespace MarkdownBlazor;

/// <summary>Decides from its neighbours whether a run of markers can open or close emphasis.</summary>
internal static class Flanking
{
    private static readonly InlineParserList CjkParsers = new([new EmphasisInlineParser { CjkFriendlyEmphasis = true }]);

    public static (bool CanOpen, bool CanClose) Of(InlineScanner scanner, int start, int end)
    {
        var (before, after, isWithinWord) = (scanner.At(start - 1), scanner.At(end), scanner.Text[start] != '_');
        bool canOpen, canClose;
        if (char.IsAscii(before) && char.IsAscii(after))
        {
            CharHelper.CheckOpenCloseDelimiter(before, after, isWithinWord, out canOpen, out canClose);
            return (canOpen, canClose);
        }

        var leading = scanner.Text.AsSpan(Math.Max(scanner.Start, start - 4)..start);
        var following = scanner.Text.AsSpan(end..Math.Min(scanner.End, end + 2));
        if (scanner.Rules.IsCjkFriendly) return BesideCjk(leading, isWithinWord ? '*' : '_', following);

        CharHelper.CheckOpenCloseDelimiter(
            Rune.DecodeLastFromUtf16(leading, out var previous, out var used) == System.Buffers.OperationStatus.Done && used > 0 ? previous : new('\n'),
            following.IsEmpty ? new('\n') : Rune.GetRuneAt(scanner.Text, end),
            isWithinWord, out canOpen, out canClose);
        return (canOpen, canClose);
    }

    /// <summary>Markdig keeps its CJK rule internal, so its parser is asked about one marker between the same neighbours.</summary>
    private static (bool CanOpen, bool CanClose) BesideCjk(ReadOnlySpan<char> leading, char marker, ReadOnlySpan<char> following)
    {
        // Another marker next to this one would lengthen its run, and any punctuation flanks alike.
        var probe = $"{leading.ToString().Replace(marker, '.')}{marker}{following.ToString().Replace(marker, '.')}";
        var slice = new StringSlice(probe, leading.Length, probe.Length - 1);
        var processor = new InlineProcessor(new(), CjkParsers, preciseSourcelocation: false, context: null);
        return CjkParsers[0].Match(processor, ref slice) && processor.Inline is DelimiterInline { Type: var type }
            ? (type.HasFlag(DelimiterType.Open), type.HasFlag(DelimiterType.Close))
            : (false, false);
    }
}
