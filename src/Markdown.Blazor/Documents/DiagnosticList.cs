using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Documents;

/// <summary>Turns a document's notices into its diagnostics.</summary>
internal static class DiagnosticList
{
    /// <summary>Finding lines reads the whole text, so it waits until somebody asks.</summary>
    public static Func<ImmutableArray<MarkdownDiagnostic>> Defer(
        ImmutableArray<MarkdownDiagnostic> given, List<Notice> notices, SourceSnapshot source, LimitOptions limits) => () =>
    {
        var all = given.Concat(
            notices.Select(notice => new MarkdownDiagnostic(notice.Code, notice.Severity, source.GetPosition(notice.Span), notice.Message)))
            .Distinct()
            .OrderBy(diagnostic => diagnostic.Position.File, StringComparer.Ordinal)
            .ThenBy(diagnostic => (diagnostic.Position.Line, diagnostic.Position.Column))
            .ToList();
        if (all.Count <= limits.MaxDiagnostics) return [.. all];

        var message = "There are more diagnostics than Limits:MaxDiagnostics allows. Those from here on are left out.";
        return
        [
            .. all.Take(limits.MaxDiagnostics),
            new(DiagnosticCodes.TooManyDiagnostics, DiagnosticSeverity.Warning, all[limits.MaxDiagnostics].Position, message),
        ];
    };
}
