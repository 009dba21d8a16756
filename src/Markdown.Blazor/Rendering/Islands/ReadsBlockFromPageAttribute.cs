namespace MarkdownBlazor.Rendering.Islands;

/// <summary>
/// Marks an override whose script reads its encrypted block in the browser. The block then stays on the page beside the island, and so
/// may have any size.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class ReadsBlockFromPageAttribute : Attribute;
