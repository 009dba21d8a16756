namespace MarkdownBlazor.Parsing.Html;

/// <summary>Finds the end of an expression in brackets, without understanding it.</summary>
internal static class Balanced
{
    /// <summary>The length up to the bracket that closes the first one; -1 if the text ends first, and 0 if prose goes on.</summary>
    public static int Measure(ReadOnlySpan<char> text, char open, char close)
    {
        var depth = 0;
        for (var at = 0; at < text.Length; at++)
        {
            if (StartsString(text, at)) at = StringEnd(text, at);
            else if (text[at] == open) depth++;
            else if (text[at] == close) depth--;
            else if (text[at..] is ['\n', '\n', var next, ..] && char.IsLetter(next)) return 0;

            if (depth == 0) return at + 1;
        }

        return -1;
    }

    /// <summary>An apostrophe after a letter belongs to the text of an element inside the expression.</summary>
    private static bool StartsString(ReadOnlySpan<char> text, int at) =>
        text[at] is '"' or '`' || (text[at] == '\'' && !char.IsLetterOrDigit(text[at - 1]));

    /// <summary>Only a template string goes on past its line.</summary>
    private static int StringEnd(ReadOnlySpan<char> text, int start)
    {
        var quote = text[start];
        for (var at = start + 1; at < text.Length; at++)
        {
            if (text[at] == '\\') at++;
            else if (text[at] == quote || (text[at] == '\n' && quote != '`')) return at;
        }

        return text.Length;
    }
}
