namespace MarkdownBlazor.Features.CjkEmphasis;

/// <summary>Lets emphasis open and close beside Chinese, Japanese and Korean punctuation.</summary>
internal sealed class CjkEmphasisPlugin() : MarkdownPlugin("cjk-emphasis", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax) => syntax.Inlines.IsCjkFriendly = true;
}
