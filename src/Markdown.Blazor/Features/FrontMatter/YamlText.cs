using System.Globalization;
using System.Text;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Reads the three ways to write text in YAML: plain, in quotes, and as a block.</summary>
internal static class YamlText
{
    private const string EscapeLetters = "0abt\tnvfre \"/\\N_LP", EscapeValues = "\0\a\b\t\t\n\v\f\r\e \"/\\\u0085\u00a0\u2028\u2029";

    /// <summary>The length of the plain text on this line, without the blanks after it.</summary>
    public static int MeasurePlain(YamlCursor cursor, bool inFlow)
    {
        var length = 0;
        for (var i = 0; cursor.Peek(i) is not ('\n' or '\0') and var c; i++)
        {
            if (c == ':' ? YamlCursor.IsSpace(cursor.Peek(i + 1)) || (inFlow && YamlCursor.IsFlowMark(cursor.Peek(i + 1)))
                : c == '#' ? i == 0 || i > length
                : inFlow && YamlCursor.IsFlowMark(c)) break;
            if (c is not (' ' or '\t')) length = i + 1;
        }
        return length;
    }

    public static string ReadPlain(YamlCursor cursor, int parentIndent, bool inFlow)
    {
        var text = new StringBuilder(cursor.TakeText(MeasurePlain(cursor, inFlow)));
        while (true)
        {
            var end = cursor.Place;
            var lineEnds = cursor.SkipLines();
            if (lineEnds == 0
                || cursor.IsAtDocumentEnd
                || (!inFlow && cursor.Before.IndexOfAnyExcept(' ') is var tab && (tab < 0 ? cursor.Column : tab) <= parentIndent)
                || MeasurePlain(cursor, inFlow) is not (> 0 and var length))
            {
                cursor.Place = end;
                return text.ToString();
            }
            Fold(text, lineEnds).Append(cursor.TakeText(length));
        }
    }

    public static string ReadQuoted(YamlCursor cursor)
    {
        var (start, quote, text) = (cursor.At, cursor.Current, new StringBuilder());
        cursor.At++;
        while (!cursor.IsAtDocumentEnd)
        {
            var rest = cursor.Rest;
            if (cursor.Take(quote))
            {
                if (quote == '"' || !cursor.Take(quote)) return text.ToString();
                text.Append(quote);
            }
            else if (quote == '"' && cursor.Take('\\')) AppendEscape(cursor, text);
            else if (!YamlCursor.IsSpace(rest[0])) text.Append(cursor.TakeText(1));
            else if (cursor.SkipLines() is > 0 and var lineEnds) Fold(text, lineEnds);
            else text.Append(rest[..^cursor.Rest.Length]);
        }
        throw new FrontMatterException("A quote is never closed.", start);
    }

    public static string ReadBlock(YamlCursor cursor, int parentIndent)
    {
        var isFolded = cursor.TakeText(1) == ">";
        var (chomping, indent) = ReadBlockHeader(cursor, parentIndent);
        var (text, lineEnds, afterProse) = (new StringBuilder(), 0, false);
        while (!cursor.Rest.IsEmpty)
        {
            var line = cursor.Rest.IndexOf('\n') is >= 0 and var end ? cursor.Rest[..end] : cursor.Rest;
            var spaces = line.IndexOfAnyExcept(' ');
            if (spaces >= 0) indent ??= Math.Max(spaces, Math.Max(parentIndent + 1, 1));
            if (spaces >= 0 && spaces < indent) break;
            if (indent is { } margin && line.Length > margin)
            {
                // Lines that are indented further keep their line ends.
                var isProse = isFolded && line[margin] is not (' ' or '\t');
                (afterProse && isProse ? Fold(text, lineEnds) : text.Append('\n', lineEnds)).Append(line[margin..]);
                (lineEnds, afterProse) = (0, isProse);
            }
            cursor.At += line.Length;
            if (cursor.Take('\n')) lineEnds++;
        }
        return text.Append('\n', chomping == '+' ? lineEnds : chomping == '-' || text.Length == 0 ? 0 : Math.Min(lineEnds, 1)).ToString();
    }

    private static (char? Chomping, int? Indent) ReadBlockHeader(YamlCursor cursor, int parentIndent)
    {
        (char? chomping, int? indent) = (null, null);
        for (; !YamlCursor.IsSpace(cursor.Current); cursor.At++)
        {
            if (chomping is null && cursor.Current is '+' or '-') chomping = cursor.Current;
            else if (indent is null && cursor.Current is >= '1' and <= '9') indent = Math.Max(parentIndent, 0) + cursor.Current - '0';
            else break;
        }
        cursor.SkipComment();
        return cursor.Take('\n') || cursor.Rest.IsEmpty
            ? (chomping, indent)
            : throw cursor.Fault("The text of a block starts on the next line. Put quotes around a value that starts with '|' or '>'.");
    }

    public static StringBuilder Fold(StringBuilder text, int lineEnds) =>
        lineEnds == 1 ? text.Append(' ') : text.Append('\n', lineEnds - 1);

    private static void AppendEscape(YamlCursor cursor, StringBuilder text)
    {
        if (cursor.Current == '\n') text.Append('\n', cursor.SkipLines() - 1);
        else if (EscapeLetters.IndexOf(cursor.Current, StringComparison.Ordinal) is >= 0 and var known && cursor.Take(cursor.Current))
            text.Append(EscapeValues[known]);
        else
        {
            var code = ReadCode(cursor);

            // JSON writes a character beyond U+FFFF as two escapes.
            if (code is >= 0xD800 and < 0xDC00 && cursor.Take('\\') && ReadCode(cursor) is >= 0xDC00 and < 0xE000 and var low)
                code = char.ConvertToUtf32((char)code, (char)low);
            text.Append(Rune.IsValid(code) ? char.ConvertFromUtf32(code) : throw cursor.Fault("An escape names no character."));
        }
    }

    private static int ReadCode(YamlCursor cursor)
    {
        var digits = cursor.Current switch { 'x' => 2, 'u' => 4, 'U' => 8, _ => 0 };
        if (cursor.Rest.Length <= digits
            || !int.TryParse(cursor.Rest.Slice(1, digits), NumberStyles.AllowHexSpecifier, CultureInfo.InvariantCulture, out var code))
        {
            throw cursor.Fault("An escape is malformed. In single quotes, a backslash is text.");
        }
        cursor.At += 1 + digits;
        return code;
    }
}
