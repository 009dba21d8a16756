using System.Text;

namespace MarkdownBlazor.Text;

/// <summary>Gives text one kind of line end and only characters that can be encoded. Lines and columns stay as they are.</summary>
internal static class SourceNormalizer
{
    private const char ByteOrderMark = '\uFEFF';

    /// <summary>Whether a stretch of text, with the characters on either side, needs no change.</summary>
    public static bool IsClean(string text, int start, int end)
    {
        if (text is [ByteOrderMark, ..]) return false;
        if (start > 0 && char.IsHighSurrogate(text[start - 1])) start--;
        if (end < text.Length && char.IsLowSurrogate(text[end])) end++;
        var rest = text.AsSpan(start, end - start);
        if (rest.ContainsAny('\r', '\0', '\uFFFF')) return false;
        while (rest.IndexOfAnyInRange('\uD800', '\uDFFF') is >= 0 and var at)
        {
            if (at + 1 == rest.Length || !char.IsSurrogatePair(rest[at], rest[at + 1])) return false;
            rest = rest[(at + 2)..];
        }
        return true;
    }

    public static string Normalize(string text, bool isStreaming)
    {
        var rest = text.AsSpan(text is [ByteOrderMark, ..] ? 1 : 0);
        if (isStreaming && rest.Length > 0 && char.IsHighSurrogate(rest[^1])) rest = rest[..^1];

        // U+FFFF is no character, and some HTML parsers take it for the end of their input.
        var clean = new StringBuilder(rest.Length)
            .Append(rest)
            .Replace("\r\n", "\n")
            .Replace('\r', '\n')
            .Replace('\0', '\uFFFD')
            .Replace('\uFFFF', '\uFFFD')
            .ToString();
        return IsClean(clean, 0, clean.Length) ? clean : Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(clean));
    }

    /// <summary>The index, in text that is not normalised, of a line and a column.</summary>
    public static int IndexOf(string text, int wantedLine, int column)
    {
        var at = text is [ByteOrderMark, ..] ? 1 : 0;
        for (var line = 1; line < wantedLine && text.AsSpan(at).IndexOfAny('\r', '\n') is >= 0 and var distance; line++)
            at += distance + (text.AsSpan(at + distance).StartsWith("\r\n") ? 2 : 1);
        return at + column - 1;
    }
}
