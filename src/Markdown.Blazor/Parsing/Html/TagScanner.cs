using System.Buffers;
using Markdig.Helpers;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Html;

internal enum ScanOutcome
{
    Invalid,

    /// <summary>The text ends where more of it could still complete the syntax.</summary>
    Unfinished,
    Whole,
}

/// <summary>The result of reading a tag. The length is how far the scanner got.</summary>
internal readonly record struct TagScan(
    ScanOutcome Outcome, int Length, string Name, bool IsEnd, bool IsSelfClosing, ImmutableArray<NodeAttribute> Attributes)
{
    public RawTag ToTag(string typed, SourceSpan span) =>
        new(Name, typed, span) { Attributes = Attributes, IsEnd = IsEnd, IsSelfClosing = IsSelfClosing };
}

/// <summary>Reads one tag by CommonMark's grammar. A tag that is not HTML may also have values in braces, as in MDX.</summary>
internal static class TagScanner
{
    private static readonly SearchValues<char> NameCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + "-");
    private static readonly SearchValues<char> AttributeCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + "-_.:");
    private static readonly SearchValues<char> UnquotedEnds = SearchValues.Create(" \t\n\"'=<>`");

    /// <summary>The name of the start or end tag that the text begins with, or nothing.</summary>
    public static ReadOnlySpan<char> NameOf(ReadOnlySpan<char> text)
    {
        var rest = text is ['<', '/', ..] ? text[2..] : text is ['<', ..] ? text[1..] : default;
        return rest.Length > 0 && char.IsAsciiLetter(rest[0]) ? rest[..rest.CountLeading(NameCharacters)] : default;
    }

    public static TagScan Scan(ReadOnlySpan<char> text)
    {
        var (name, isEnd) = (NameOf(text).ToString(), text is [_, '/', ..]);
        var attributes = ImmutableArray<NodeAttribute>.Empty;
        var at = (isEnd ? 2 : 1) + name.Length;
        while (name.Length > 0 && attributes.Length <= RawTag.MaxAttributes)
        {
            var spaces = text[at..].CountLeading(Characters.Spaces);
            at += spaces;
            if (text[at..] is ['>', ..]) return new(ScanOutcome.Whole, at + 1, name, isEnd, false, attributes);
            if (!isEnd && text[at..] is ['/', '>', ..]) return new(ScanOutcome.Whole, at + 2, name, false, true, attributes);
            if (text[at..] is ['/']) at++;
            if (at == text.Length || isEnd || spaces == 0 || ReadAttribute(text, ref at, name) is not { } attribute) break;
            attributes = attributes.Add(attribute);
        }
        return new(at >= text.Length ? ScanOutcome.Unfinished : ScanOutcome.Invalid, Math.Min(at, text.Length), name, isEnd, false, []);
    }

    private static NodeAttribute? ReadAttribute(ReadOnlySpan<char> text, ref int at, string tag)
    {
        if (!char.IsAsciiLetter(text[at]) && text[at] is not ('_' or ':')) return null;
        var name = text.Slice(at, text[at..].CountLeading(AttributeCharacters)).ToString();
        at += name.Length;

        var equals = at + text[at..].CountLeading(Characters.Spaces);
        if (text[equals..] is not ['=', ..]) return new(name, "");
        at = equals + 1 + text[(equals + 1)..].CountLeading(Characters.Spaces);
        var rest = text[at..];
        if (rest.IsEmpty) return null;

        var isQuoted = rest[0] is '"' or '\'';
        var length = isQuoted ? rest[1..].IndexOf(rest[0]) is >= 0 and var close ? close + 2 : -1
            : rest[0] == '{' && !ComponentName.IsHtmlSpelling(tag) ? MeasureBraces(rest)
            : rest.IndexOfAny(UnquotedEnds) is >= 0 and var end ? end : rest.Length;
        if (length <= 0)
        {
            if (length < 0) at = text.Length;
            return null;
        }

        // Authors of components write value=5/> and mean a closed tag.
        if (!isQuoted && length > 1 && rest[(length - 1)..] is ['/', '>', ..] && !ComponentName.IsHtmlSpelling(tag)) length--;
        at += length;
        return new(name, HtmlHelper.Unescape((isQuoted ? rest[1..(length - 1)] : rest[..length]).ToString(), removeBackSlash: false));
    }

    /// <summary>The length of balanced braces; -1 if the text ends first, and 0 if another tag starts first.</summary>
    private static int MeasureBraces(ReadOnlySpan<char> text)
    {
        var (depth, quote) = (0, '\0');
        for (var i = 0; i < text.Length; i++)
        {
            if (quote != '\0') quote = text[i] == quote && text[i - 1] != '\\' ? '\0' : quote;
            else if (text[i] is '"' or '\'') quote = text[i];
            else if (text[i] == '<') return 0;
            else if (text[i] == '{') depth++;
            else if (text[i] == '}' && --depth == 0) return i + 1;
        }
        return -1;
    }
}
