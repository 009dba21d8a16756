namespace MarkdownBlazor;

/// <summary>The result of a <see cref="MarkdownRun"/>.</summary>
public sealed class MarkdownOutput
{
    internal MarkdownOutput(string text, IReadOnlyDictionary<string, object?> metadata, IReadOnlyList<MarkdownDiagnostic> diagnostics) =>
        (Text, Metadata, Diagnostics) = (text, metadata, diagnostics);

    /// <summary>The document in the format that was asked for.</summary>
    public string Text { get; }

    /// <summary>The front matter, with the run's data laid over it.</summary>
    public IReadOnlyDictionary<string, object?> Metadata { get; }

    /// <summary>The mistakes in the document.</summary>
    public IReadOnlyList<MarkdownDiagnostic> Diagnostics { get; }

    /// <summary>Returns <see cref="Text"/>.</summary>
    public override string ToString() => Text;
}
