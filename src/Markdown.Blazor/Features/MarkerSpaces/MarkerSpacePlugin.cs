namespace MarkdownBlazor.Features.MarkerSpaces;

/// <summary>
/// Reads a no-break space after a heading's or an item's marker as a space. Some keyboards type one there, and it looks the same.
/// </summary>
internal sealed class MarkerSpacePlugin() : MarkdownPlugin("marker-spaces", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax) => syntax.AllowAfterMarker("\u00A0\u202F");
}
