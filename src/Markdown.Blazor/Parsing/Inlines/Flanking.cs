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
        if (marker is '*' or '_') return AroundOtherMarkers(before, marker, after, rules);
        if (rules.FindDelimiter(marker, length) is not { } rule) return default;

        var (canOpen, canClose) = rule.IsTight
            ? (after is [var next, ..] && !char.IsWhiteSpace(next), before is [.., var previous] && !char.IsWhiteSpace(previous))
            : OfEmphasis(before, marker, after, rules.IsCjkFriendly);
        canOpen = canOpen && rule.CanOpen?.Invoke(before, rule.Marker, after) != false;
        canClose = canClose && rule.CanClose?.Invoke(before, rule.Marker, after) != false;
        return (canOpen, canClose);
    }

    /// <summary>Whether a rule takes the text between two of its markers.</summary>
    public static bool Holds(DelimiterRule rule, ReadOnlySpan<char> before, ReadOnlySpan<char> content, ReadOnlySpan<char> after)
    {
        for (var i = content.Length - 1; rule.IsTight && i >= 0; i--)
        {
            if (EndsTightPair(content[i])) return false;
        }

        return rule.CanPair?.Invoke(before, content, after) != false;
    }

    /// <summary>CommonMark's rule of three, for two runs of the same emphasis marker.</summary>
    /// <param name="opener">The length of the opening run.</param>
    /// <param name="closer">The length of the closing run.</param>
    /// <param name="facesBothWays">Whether one of the two can both open and close.</param>
    public static bool LengthsPair(int opener, int closer, bool facesBothWays) =>
        !facesBothWays || (opener + closer) % 3 != 0 || closer % 3 == 0;

    public static bool EndsTightPair(char c) => char.IsWhiteSpace(c) || Characters.IsCjkPunctuation(c);

    /// <summary>As on GitHub, emphasis also looks past the markers of a pair inside it, so that <c>**~~old~~**new</c> closes.</summary>
    private static (bool CanOpen, bool CanClose) AroundOtherMarkers(
        ReadOnlySpan<char> before, char marker, ReadOnlySpan<char> after, InlineRules rules)
    {
        var (canOpen, canClose) = OfEmphasis(before, marker, after, rules.IsCjkFriendly);
        foreach (var rule in rules.Delimiters)
        {
            if (rule.IsTight) continue;

            if (!canOpen && canClose && after.StartsWith(rule.Marker))
                canOpen = OfEmphasis(before, marker, after[rule.Length..], rules.IsCjkFriendly).CanOpen;
            if (!canClose && canOpen && before.EndsWith(rule.Marker))
                canClose = OfEmphasis(before[..^rule.Length], marker, after, rules.IsCjkFriendly).CanClose;
        }

        return (canOpen, canClose);
    }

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
