namespace MarkdownBlazor.Features.RawHtml;

/// <summary>HTML in the text. The parser reads tags in any case, for components, and without this shows the others as text.</summary>
internal sealed class RawHtmlPlugin() : MarkdownPlugin("raw-html", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax) => syntax.ReadsHtml = true;
}
