namespace MarkdownBlazor.Documents;

/// <summary>A stretch of top-level nodes that was replaced.</summary>
/// <param name="Start">The number of nodes before it, with folds opened.</param>
/// <param name="Removed">What stood there, folds and all.</param>
/// <param name="Added">What stands there now.</param>
internal readonly record struct ListChange(int Start, Nodes Removed, Nodes Added);
