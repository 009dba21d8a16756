using System.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Finds where a piece of code ends, without reading it.</summary>
internal static class Script
{
    /// <summary>The length from an opening bracket to its partner, or -1. Brackets in strings and comments do not count.</summary>
    public static int Measure(ReadOnlySpan<char> text)
    {
        var depth = 0;
        for (var at = 0; at < text.Length; at += Step(text[at..]))
        {
            depth += DepthChange(text[at]);
            if (depth == 0) return at + 1;
        }
        return -1;
    }

    /// <summary>How many more brackets the text opens than it closes.</summary>
    public static int CountOpen(ReadOnlySpan<char> text)
    {
        var depth = 0;
        for (var at = 0; at < text.Length; at += Step(text[at..])) depth += DepthChange(text[at]);
        return depth;
    }

    /// <summary>The length of the string that starts the text, or 0. Only a template goes on over a line's end.</summary>
    public static int MeasureString(ReadOnlySpan<char> text)
    {
        if (text is not ['"' or '\'' or '`', ..]) return 0;

        for (var at = 1; at < text.Length && (text[at] != '\n' || text[0] == '`'); at++)
        {
            if (text[at] == '\\') at++;
            else if (text[at] == text[0]) return at + 1;
        }
        return 0;
    }

    /// <summary>The value of a text that is one string and has no code in it, or null.</summary>
    public static string? ReadString(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty || MeasureString(text) != text.Length) return null;

        var value = new StringBuilder();
        for (var at = 1; at < text.Length - 1; at++)
        {
            if (text[0] == '`' && text[at..].StartsWith("${")) return null;

            var isEscape = text[at] == '\\';
            if (isEscape) at++;
            value.Append(isEscape ? Unescape(text[at]) : text[at]);
        }
        return value.ToString();
    }

    private static char Unescape(char letter) => letter switch { 'n' => '\n', 't' => '\t', _ => letter };

    private static int DepthChange(char c) => c switch { '(' or '[' or '{' => 1, ')' or ']' or '}' => -1, _ => 0 };

    private static int Step(ReadOnlySpan<char> text)
    {
        if (text.StartsWith("/*")) return text[2..].IndexOf("*/") is >= 0 and var end ? end + 4 : text.Length;

        var length = MeasureString(text);
        return length == 0 && text[0] == '`' ? text.Length : Math.Max(1, length);
    }
}
