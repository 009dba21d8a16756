using System.Buffers;
using Markdig.Helpers;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Html;

[Flags]
internal enum ValueHabits
{
    None = 0,
    Braces = 1,
    CurlyQuotes = 2,
}

/// <summary>An attribute's value, read from the text after its equals sign.</summary>
internal readonly record struct TagValue(ScanOutcome Outcome, int Length = 0, string Text = "")
{
    private static readonly SearchValues<char> UnquotedEnds = SearchValues.Create(" \t\n\"'=<>`");

    /// <summary>Whether it is an expression, which nothing runs. The text is then as typed.</summary>
    public bool IsCode { get; init; }

    public ValueHabits Habits { get; init; }

    public static TagValue Read(ReadOnlySpan<char> text, bool isHtml, string name)
    {
        if (text[0] == '{' && (!isHtml || IsJsx(text, name))) return InBraces(text);
        if (isHtml) return text[0] is '"' or '\'' ? Quoted(text, takesEscapes: false) : Unquoted(text, isHtml);
        if (text is ['@', '(', ..] or ['"', '@', '(', ..]) return InRazorParentheses(text);
        if (text[0] is '“' or '”' or '„' or '‘') return InCurlyQuotes(text);

        var isQuoted = text[0] is '"' or '\'';
        var value = isQuoted ? Quoted(text, takesEscapes: true) : Unquoted(text, isHtml);
        return value with { IsCode = IsRazorExpression(value.Text) };
    }

    /// <summary>HTML takes <c>href={{url}}</c> for an unquoted value, so only a style and what HTML could not read count.</summary>
    private static bool IsJsx(ReadOnlySpan<char> text, string name)
    {
        if (name == "style" && text is [_, '{', ..]) return true;

        var end = text.IndexOfAny(UnquotedEnds);
        return end >= 0 && text[..end].Count('{') > text[..end].Count('}') && text is not [_, '{' or '%', ..];
    }

    private static TagValue Quoted(ReadOnlySpan<char> text, bool takesEscapes)
    {
        var quote = text[0];
        var hasEscapes = false;
        for (var at = 1; text[at..].IndexOf(quote) is >= 0 and var distance; at++)
        {
            at += distance;

            // A path may end in a backslash, so the first escape must stand where no value can end.
            var couldEnd = text[(at + 1)..] is [] or [' ' or '\t' or '\n' or '>', ..] or ['/'] or ['/', '>', ..];
            var isEscaped = takesEscapes && text[at - 1] == '\\' && (hasEscapes || !couldEnd);
            hasEscapes |= isEscaped;
            if (isEscaped) continue;
            if (HasRunOn(text[..at])) return default;

            var content = text[1..at].ToString();
            return new(ScanOutcome.Whole, at + 1, Decode(hasEscapes ? content.Replace($"\\{quote}", $"{quote}") : content));
        }

        return HasRunOn(text) ? default : new(ScanOutcome.Unfinished);
    }

    /// <summary>Whether a value has run past the end of its tag and its paragraph, for want of a closing quote.</summary>
    private static bool HasRunOn(ReadOnlySpan<char> value) => value.IndexOf("\n\n") is >= 0 and var blank && value[..blank].Contains('>');

    private static TagValue Unquoted(ReadOnlySpan<char> text, bool isHtml)
    {
        var length = text.IndexOfAny(UnquotedEnds) is >= 0 and var end ? end : text.Length;

        // Authors of components write value=5/> and mean a closed tag.
        if (!isHtml && length > 1 && text[(length - 1)..] is ['/', '>', ..]) length--;
        return length == 0 ? default : new(ScanOutcome.Whole, length, Decode(text[..length].ToString()));
    }

    private static TagValue InCurlyQuotes(ReadOnlySpan<char> text)
    {
        var close = text[1..].IndexOfAny(text[0] == '‘' ? "’\n>" : "”“\"\n>") + 1;
        if (close == 0) return new(ScanOutcome.Unfinished);
        if (text[close] is '\n' or '>') return default;
        return new(ScanOutcome.Whole, close + 1, Decode(text[1..close].ToString())) { Habits = ValueHabits.CurlyQuotes };
    }

    private static TagValue InBraces(ReadOnlySpan<char> text)
    {
        var length = Balanced.Measure(text, '{', '}');
        if (length <= 0) return length < 0 ? new(ScanOutcome.Unfinished) : default;

        var typed = text[..length].ToString();
        var literal = BraceLiteral.Read(typed);
        return new(ScanOutcome.Whole, length, literal ?? typed) { IsCode = literal is null, Habits = ValueHabits.Braces };
    }

    private static TagValue InRazorParentheses(ReadOnlySpan<char> text)
    {
        var quotes = text[0] == '"' ? 1 : 0;
        var length = Balanced.Measure(text[(quotes + 1)..], '(', ')');
        var end = quotes + 1 + length;
        var isWhole = length > 0 && (quotes == 0 || text[end..] is ['"', ..]);
        if (isWhole) return new(ScanOutcome.Whole, end + quotes, text[quotes..end].ToString()) { IsCode = true };

        if (quotes == 1) return Quoted(text, takesEscapes: true);
        return length < 0 ? new(ScanOutcome.Unfinished) : default;
    }

    /// <summary>A member or a call after an at sign. <c>@kim</c>, <c>@kim.lee</c> and <c>@scope/name</c> are names.</summary>
    private static bool IsRazorExpression(string value)
    {
        if (value is not ['@', var first, ..] || !(char.IsAsciiLetter(first) || first == '_')) return false;

        var path = value.AsSpan(1);
        var length = 0;
        var hasMember = false;
        for (; length < path.Length && (char.IsAsciiLetterOrDigit(path[length]) || path[length] is '_' or '.'); length++)
            hasMember |= length > 0 && path[length - 1] == '.' && char.IsAsciiLetterUpper(path[length]);

        return path[length..] is ['(', .., ')'] or ['[', .., ']'] || (hasMember && length == path.Length);
    }

    private static string Decode(string value) => HtmlHelper.Unescape(value, removeBackSlash: false);
}
