namespace MarkdownBlazor.Extras;

internal sealed class DiagramZoomPlugin() : ButtonPlugin("diagram-zoom", MermaidPlugin.Tag, "mermaid")
{
    protected override string[] AttributeNames { get; } = ["zoom-label", "zoom-in-label", "zoom-out-label", "close-label"];

    protected override string?[] Values(ElementNode wrapper, LabelOptions labels) =>
        [labels["Enlarge"], labels["Zoom in"], labels["Zoom out"], labels["Close"]];
}
