using System.Globalization;

namespace MarkdownBlazor;

/// <summary>A place in the source. Both numbers are 0 for a node that was made in code.</summary>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Column">The column in UTF-16 code units, counted from 1.</param>
public readonly record struct SourcePosition(int Line, int Column)
{
    /// <summary>The file, where it is not the document itself, or where there are several documents.</summary>
    public string? File { get; init; }

    /// <summary>Writes the position as <c>(line,column)</c>, after the file if there is one.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"{File}({Line},{Column})");
}
