namespace MarkdownBlazor;

/// <summary>Lines counted from 1, both ends included.</summary>
/// <param name="First">The first line.</param>
/// <param name="Last">The last line.</param>
public readonly record struct LineRange(int First, int Last);
