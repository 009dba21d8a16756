using System.Text;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Parsers.Inlines;
using Markdig.Syntax.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Decides whether a run of markers can open or close a pair. The parser and the Markdown writer share these rules.</summary>
internal static class Flanking
{
    private static readonly InlineParserList CjkParsers = new([new EmphasisInlineParser { CjkFriendlyEmphasis = true }]);

    public static (bool CanOpen, bool CanClose) Of(
        ReadOnlySpan<char> before, char marker, int length, ReadOnlySpan<char> after, InlineRules rules)
    {
        if (marker is '*' or '_') return OfEmphasis(before, marker, after, rules.IsCjkFriendly);
        if (rules.FindDelimiter(marker, length) is not { } rule) return default;

        var (previous, next) = (before.IsEmpty ? '\n' : before[^1], after.IsEmpty ? '\n' : after[0]);
        var (canOpen, canClose) = rule.IsTight
            ? (!char.IsWhiteSpace(next) && previous != '[', !char.IsWhiteSpace(previous) && previous != '[')
            : OfEmphasis(before, marker, after, rules.IsCjkFriendly);
        var isRange = marker == '~' && length == 1 && char.IsDigit(previous) && char.IsDigit(next);
        return (canOpen && !isRange, canClose);
    }

    /// <summary>CommonMark's rule of three, for two runs of the same emphasis marker.</summary>
    /// <param name="opener">The length of the opening run.</param>
    /// <param name="closer">The length of the closing run.</param>
    /// <param name="facesBothWays">Whether one of the two can both open and close.</param>
    public static bool LengthsPair(int opener, int closer, bool facesBothWays) =>
        !facesBothWays || (opener + closer) % 3 != 0 || closer % 3 == 0;

    public static bool EndsTightPair(char c) => char.IsWhiteSpace(c) || Characters.IsCjkPunctuation(c);

    private static (bool CanOpen, bool CanClose) OfEmphasis(
        ReadOnlySpan<char> leading, char marker, ReadOnlySpan<char> following, bool isCjkFriendly)
    {
        var (before, after, isWithinWord) = (leading.IsEmpty ? '\n' : leading[^1], following.IsEmpty ? '\n' : following[0], marker != '_');
        bool canOpen, canClose;
        if (char.IsAscii(before) && char.IsAscii(after))
        {
            CharHelper.CheckOpenCloseDelimiter(before, after, isWithinWord, out canOpen, out canClose);
            return (canOpen, canClose);
        }

        if (isCjkFriendly)
        {
            return BesideCjk(
                leading[Math.Max(0, leading.Length - 4)..], isWithinWord ? '*' : '_', following[..Math.Min(following.Length, 2)]);
        }

        Rune.DecodeLastFromUtf16(leading.IsEmpty ? "\n" : leading, out var previous, out _);
        Rune.DecodeFromUtf16(following.IsEmpty ? "\n" : following, out var next, out _);
        CharHelper.CheckOpenCloseDelimiter(previous, next, isWithinWord, out canOpen, out canClose);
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
