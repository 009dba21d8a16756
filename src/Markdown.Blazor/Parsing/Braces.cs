using System.Buffers;
using Markdig.Helpers;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing;

/// <summary>The result of reading braces. The length is how far the scanner got.</summary>
/// <param name="Outcome">Whether they are well formed.</param>
/// <param name="Length">Their length, or where the fault is.</param>
/// <param name="Attributes">Their content, with one entry for each class.</param>
/// <param name="IsExplicit">Whether they hold an id, a class or a value, and so cannot be a placeholder in prose.</param>
internal readonly record struct BraceScan(ScanOutcome Outcome, int Length, ImmutableArray<NodeAttribute> Attributes, bool IsExplicit);

/// <summary>Reads <c>{#id .class key=value flag}</c>, for directives and attribute lists alike.</summary>
internal static class Braces
{
    private static readonly SearchValues<char> ValueEnds = SearchValues.Create(" \t\n\"'<=>`{}");
    private static readonly SearchValues<char> ShortcutEnds = SearchValues.Create(" \t\n\"'<=>`{}.#");

    /// <param name="text">Text that starts with the opening brace.</param>
    /// <param name="isDirective">Outside a directive, a colon may follow the brace, and a backslash escapes in a quoted value.</param>
    public static BraceScan Scan(ReadOnlySpan<char> text, bool isDirective)
    {
        var (at, attributes, isExplicit) = (!isDirective && text is [_, ':', ..] ? 2 : 1, ImmutableArray<NodeAttribute>.Empty, false);
        while (attributes.Length <= RawTag.MaxAttributes && (at += text[at..].CountLeading(Characters.Spaces)) < text.Length)
        {
            if (text[at] == '}') return new(ScanOutcome.Whole, at + 1, attributes, isExplicit);
            var start = at;
            if ((text[at] is '#' or '.' ? ReadShortcut(text, ref at) : ReadPair(text, ref at, isDirective)) is not { } attribute) break;
            isExplicit |= !text[start..at].SequenceEqual(attribute.Name);
            attributes = attributes.Merge([attribute]);
        }
        return new(at >= text.Length ? ScanOutcome.Unfinished : ScanOutcome.Invalid, Math.Min(at, text.Length), [], isExplicit);
    }

    /// <summary>Whether a character can be part of the name of a directive or an attribute.</summary>
    public static bool IsNameCharacter(char c) =>
        !char.IsWhiteSpace(c) && !char.IsPunctuation(c) && !char.IsSymbol(c) && !char.IsControl(c);

    private static NodeAttribute? ReadShortcut(ReadOnlySpan<char> text, ref int at)
    {
        var (name, start) = (text[at] == '#' ? "id" : "class", ++at);
        at = EndOfShortcut(text, at);

        // No class starts with a digit, so such a dot belongs to a version or a measure.
        while (at > start && text[at..] is ['.', >= '0' and <= '9', ..]) at = EndOfShortcut(text, at + 1);
        return at == start || (at < text.Length && text[at] is not ('.' or '#' or '}') && !Characters.Spaces.Contains(text[at]))
            ? null
            : new(name, Decode(text[start..at], escapes: false));
    }

    private static int EndOfShortcut(ReadOnlySpan<char> text, int at) =>
        text[at..].IndexOfAny(ShortcutEnds) is >= 0 and var end ? at + end : text.Length;

    private static NodeAttribute? ReadPair(ReadOnlySpan<char> text, ref int at, bool isDirective)
    {
        var start = at;
        while (at < text.Length && (IsNameCharacter(text[at]) || text[at] is '-' or '_' || (at > start && text[at] is '.' or ':'))) at++;
        if (at == start) return null;
        var name = text[start..at].ToString();

        var equals = at + text[at..].CountLeading(Characters.Spaces);
        if (text[equals..] is not ['=', ..]) return EndsHere(text, at) || (isDirective && text[at] == '#') ? new(name, "") : null;
        start = at = equals + 1 + text[(equals + 1)..].CountLeading(Characters.Spaces);
        if (text[at..] is not ['"' or '\'', ..])
        {
            at = text[at..].IndexOfAny(ValueEnds) is >= 0 and var end ? at + end : text.Length;

            // A comma between pairs shows a set or a record in prose: {a=1, b=2}.
            if (!isDirective && text[at - 1] == ',') return null;
            return at > start && EndsHere(text, at) ? new(name, Decode(text[start..at], escapes: false)) : null;
        }

        for (at++; at < text.Length && text[at] != text[start]; at++)
        {
            if (text[at] == '\\' && !isDirective && at + 1 < text.Length) at++;
        }
        return at < text.Length && EndsHere(text, ++at) ? new(name, Decode(text[(start + 1)..(at - 1)], escapes: !isDirective)) : null;
    }

    private static bool EndsHere(ReadOnlySpan<char> text, int at) =>
        at == text.Length || text[at] == '}' || Characters.Spaces.Contains(text[at]);

    private static string Decode(ReadOnlySpan<char> value, bool escapes) => HtmlHelper.Unescape(value.ToString(), escapes);
}
