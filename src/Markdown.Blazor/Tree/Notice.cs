namespace MarkdownBlazor.Tree;

/// <summary>A diagnostic whose position still moves with its block.</summary>
internal sealed record Notice(string Code, DiagnosticSeverity Severity, SourceSpan Span, string Message)
{
    private const int LongestQuote = 60;

    public static Notice TooDeep(SourceSpan span) =>
        new(
            DiagnosticCodes.TooDeep,
            DiagnosticSeverity.Error,
            span,
            "This is nested more deeply than Limits:MaxDepth allows, and shows as plain text.");

    public static Notice TooComplex(SourceSpan span) =>
        new(
            DiagnosticCodes.TooComplex,
            DiagnosticSeverity.Error,
            span,
            "This block takes too much work to parse, and shows as plain text.");

    /// <summary>Keeps one notice more than can be shown, which tells that there were too many.</summary>
    public static void AddTo(List<Notice> notices, Notice notice, LimitOptions limits)
    {
        if (notices.Count <= limits.MaxDiagnostics) notices.Add(notice);
    }

    /// <summary>Puts an author's text into a message.</summary>
    public static string Quote(string text) => $"'{Shorten(text, LongestQuote)}'";

    /// <summary>Cuts text to one short line, because messages go to logs.</summary>
    public static string Shorten(string text, int length)
    {
        var shown = text.Length <= length ? text : text[..(char.IsHighSurrogate(text[length - 1]) ? length - 1 : length)] + "…";
        return string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c));
    }
}
