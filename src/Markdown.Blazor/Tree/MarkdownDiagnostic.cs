namespace MarkdownBlazor;

/// <summary>A mistake in a document. The rest of the document still renders.</summary>
/// <param name="Code">A stable code such as <c>MB012</c>.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Position">Where it starts.</param>
/// <param name="Message">What is wrong, in English.</param>
public sealed record MarkdownDiagnostic(string Code, DiagnosticSeverity Severity, SourcePosition Position, string Message)
{
    /// <summary>Writes the diagnostic as a compiler would: <c>(3,5): warning MB012: …</c>.</summary>
    public override string ToString() => $"{Position}: {Severity.ToString().ToLowerInvariant()} {Code}: {Message}";
}
