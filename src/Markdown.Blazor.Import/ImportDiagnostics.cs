using MarkdownBlazor.Text.Decoding;

namespace MarkdownBlazor.Import;

/// <summary>What an import reports. docs/diagnostics.md lists the codes.</summary>
internal static class ImportDiagnostics
{
    // The core reports the same faults in Markdown under these codes, which never change.
    private const string SourceTooLongCode = "MB001";
    private const string TooComplexCode = "MB007";
    private const string LegacyEncodingCode = "MB008";
    private const string BinaryFileCode = "MB009";

    private static readonly SourcePosition Start = new(1, 1);

    public static MarkdownDiagnostic TooComplex { get; } =
        new(
            TooComplexCode,
            DiagnosticSeverity.Error,
            Start,
            "The page has too many elements, or nests them too deeply. Only its text is kept.");

    public static MarkdownDiagnostic NoArticle { get; } =
        new(
            "MB070",
            DiagnosticSeverity.Warning,
            Start,
            "The page has no article. It may be a list of links, or be drawn by script. Turn Readability off to keep all that it holds.");

    public static MarkdownDiagnostic ArticleGuessed { get; } =
        new(
            "MB071",
            DiagnosticSeverity.Warning,
            Start,
            "Readability cannot run on this page or platform, so the page's own <article> or <main> is kept, or else its body.");

    public static MarkdownDiagnostic For(DecodedSource source)
    {
        var before = source.Text[..source.ProblemOffset].Replace("\r\n", "\n", StringComparison.Ordinal).Replace('\r', '\n');
        var position = new SourcePosition(before.AsSpan().Count('\n') + 1, before.Length - before.LastIndexOf('\n'));
        return source.Problem switch
        {
            DecodeProblem.LegacyEncoding => new(LegacyEncodingCode, DiagnosticSeverity.Warning, position, source.Message!),
            DecodeProblem.Binary => new(BinaryFileCode, DiagnosticSeverity.Error, position, source.Message!),
            _ => new(SourceTooLongCode, DiagnosticSeverity.Error, position, source.Message!),
        };
    }
}
