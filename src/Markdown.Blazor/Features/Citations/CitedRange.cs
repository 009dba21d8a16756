namespace MarkdownBlazor;

/// <summary>A stretch of the Markdown as it was given, in UTF-16 code units from 0.</summary>
/// <param name="Start">The index of its first character.</param>
/// <param name="End">The index after its last one.</param>
public sealed record CitedRange(int Start, int End);
