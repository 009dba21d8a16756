namespace MarkdownBlazor.Rendering.View;

/// <summary>Cascades to the views that are rendered to a string, which have no page around them.</summary>
internal sealed class Detachment;
