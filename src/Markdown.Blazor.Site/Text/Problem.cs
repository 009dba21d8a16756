namespace MarkdownBlazor.Site.Text;

/// <summary>Makes diagnostics.</summary>
internal static class Problem
{
    private const int LongestQuote = 120;

    public static SourcePosition StartOf(string file) => new(1, 1) { File = file };

    public static MarkdownDiagnostic Error(string code, SourcePosition position, string message) =>
        new(code, DiagnosticSeverity.Error, position, message);

    public static MarkdownDiagnostic Warning(string code, SourcePosition position, string message) =>
        new(code, DiagnosticSeverity.Warning, position, message);

    /// <summary>Names the file, unless the position is in one that it includes.</summary>
    public static SourcePosition In(this SourcePosition position, string file) =>
        new(Math.Max(1, position.Line), Math.Max(1, position.Column)) { File = position.File ?? file };

    /// <summary>Puts an author's text into a message as one short line, because messages go to logs.</summary>
    public static string Quote(string text)
    {
        var shown = text.Length <= LongestQuote ? text : text[..LongestQuote] + "…";
        return $"'{string.Concat(shown.Select(c => char.IsControl(c) ? ' ' : c))}'";
    }

    /// <summary>A sentence that names a near match, with a space before it, or nothing.</summary>
    public static string Suggest(string? match) => match is null ? "" : $" Did you mean {Quote(match)}?";
}
