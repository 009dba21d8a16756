namespace MarkdownBlazor;

/// <summary>A heading of a document.</summary>
/// <param name="Level">The rank, from 1 to 6.</param>
/// <param name="Text">The heading as plain text.</param>
/// <param name="Id">The heading's id without a view's <c>IdPrefix</c>, or null if it has none.</param>
/// <param name="Position">Where the heading starts.</param>
public sealed record OutlineEntry(int Level, string Text, string? Id, SourcePosition Position);
