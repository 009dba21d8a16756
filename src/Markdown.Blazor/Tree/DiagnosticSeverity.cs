namespace MarkdownBlazor;

/// <summary>How much a <see cref="MarkdownDiagnostic"/> matters.</summary>
public enum DiagnosticSeverity
{
    /// <summary>The document shows as its author probably meant it.</summary>
    Info,

    /// <summary>Something shows differently from how it was written.</summary>
    Warning,

    /// <summary>Something could not be shown.</summary>
    Error,
}
