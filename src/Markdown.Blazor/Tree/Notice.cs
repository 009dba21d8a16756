namespace MarkdownBlazor;

/// <summary>A diagnostic whose position still moves with its block.</summary>
internal sealed record Notice(string Code, DiagnosticSeverity Severity, SourceSpan Span, string Message)
{
    private const int LongestQuote = 60;

    /// <summary>Puts an author's text into a message: short and on one line, because messages go to logs.</summary>
    public static string Quote(string text)
    {
        var shown = text.Length <= LongestQuote ? text : text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)] + "…";
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c))}'";
    }
}
