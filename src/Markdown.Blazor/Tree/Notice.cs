namespace MarkdownBlazor;

/// <summary>A diagnostic whose position still moves with its block.</summary>
internal sealed record Notice(string Code, DiagnosticSeverity Severity, SourceSpan Span, string Message)
{
    private const int LongestQuote = 60;

    public static Notice TooDeep(SourceSpan span) =>
        new(DiagnosticCodes.TooDeep, DiagnosticSeverity.Error, span, "This is nested more deeply than Limits:MaxDepth allows, and shows as plain text.");

    public static Notice TooComplex(SourceSpan span) =>
        new(DiagnosticCodes.TooComplex, DiagnosticSeverity.Error, span, "This block takes too much work to parse, and shows as plain text.");

    /// <summary>Keeps one notice more than can be shown, which tells that there were too many.</summary>
    public static void AddTo(List<Notice> notices, Notice notice, LimitOptions limits)
    {
        if (notices.Count <= limits.MaxDiagnostics) notices.Add(notice);
    }

    /// <summary>Puts an author's text into a message: short and on one line, because messages go to logs.</summary>
    public static string Quote(string text)
    {
        var shown = text.Length <= LongestQuote ? text : text[..(char.IsHighSurrogate(text[LongestQuote - 1]) ? LongestQuote - 1 : LongestQuote)] + "…";
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c))}'";
    }
}
