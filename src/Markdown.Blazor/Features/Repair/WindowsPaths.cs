namespace MarkdownBlazor.Features.Repair;

/// <summary>Keeps the backslashes of a Windows path, which CommonMark takes for escapes before punctuation.</summary>
internal static class WindowsPaths
{
    private const int LongestPath = 260;

    public static bool Match(InlineReader reader)
    {
        if (StartsShare(reader, 0)) return reader.Skip(2);

        var isDoubled = reader.Peek(1) == '\\';
        if (char.IsLetterOrDigit(reader.Peek(1)) || reader.Peek(1) == ' ' || isDoubled || !IsInPath(reader)) return false;

        // These start a name here, and neither emphasis nor a formula.
        var length = 1;
        while (reader.Peek(length) is '_' or '$' || (reader.Peek(length) == '*' && reader.Peek(length + 1) == '.')) length++;
        return reader.Skip(length);
    }

    /// <summary>A path that is written with doubled backslashes is escaped rightly, and is left alone.</summary>
    private static bool IsInPath(InlineReader reader)
    {
        var at = 0;
        while (at > -LongestPath && !EndsPath(reader, at))
        {
            if (reader.Peek(at) == '\\')
            {
                if (StartsShare(reader, at - 1)) return true;
                if (reader.Peek(at - 1) == '\\') return false;
                if (FollowsRoot(reader, at) || JoinsNames(reader, at)) return true;
            }

            at--;
        }

        reader.Spend(-at / 2);
        return false;
    }

    /// <summary>A space is part of the path only before a capital or a bracket, as in <c>Program Files (x86)</c>.</summary>
    private static bool EndsPath(InlineReader reader, int at) =>
        reader.Peek(at) is '\n' or '`' or '"'
        || (reader.Peek(at) == ' ' && !char.IsUpper(reader.Peek(at + 1)) && reader.Peek(at + 1) != '(');

    private static bool JoinsNames(InlineReader reader, int at) =>
        char.IsAsciiLetterOrDigit(reader.Peek(at - 1)) && char.IsAsciiLetter(reader.Peek(at + 1));

    /// <summary><c>C:</c>, <c>%TEMP%</c>, <c>~</c> or <c>.</c> before a backslash.</summary>
    private static bool FollowsRoot(InlineReader reader, int at) => reader.Peek(at - 1) switch
    {
        ':' => char.IsAsciiLetter(reader.Peek(at - 2)) && !char.IsAsciiLetterOrDigit(reader.Peek(at - 3)),
        '%' => char.IsAsciiLetter(reader.Peek(at - 2)),
        '.' or '~' => reader.Peek(at - 2) is ' ' or '\n' || (reader.Peek(at - 2) == '.' && reader.Peek(at - 3) is ' ' or '\n'),
        _ => false,
    };

    /// <summary><c>\\server\share</c>.</summary>
    private static bool StartsShare(InlineReader reader, int at)
    {
        if (reader.Peek(at) != '\\' || reader.Peek(at + 1) != '\\' || reader.Peek(at - 1) is not (' ' or '\n' or '(' or '*')) return false;

        var end = at + 2;
        while (end < at + LongestPath && (char.IsAsciiLetterOrDigit(reader.Peek(end)) || reader.Peek(end) is '-' or '.' or '$')) end++;
        return end > at + 2 && reader.Peek(end) == '\\' && char.IsLetterOrDigit(reader.Peek(end + 1));
    }
}
