using System.Globalization;

namespace MarkdownBlazor;

/// <summary>A place in the source. Both numbers are 0 for a node that was made in code.</summary>
/// <param name="Line">The line, counted from 1.</param>
/// <param name="Column">The column in UTF-16 code units, counted from 1.</param>
public readonly record struct SourcePosition(int Line, int Column)
{
    /// <summary>Writes the position as <c>(line,column)</c>.</summary>
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"({Line},{Column})");
}
