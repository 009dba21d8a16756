using Markdig.Extensions.Emoji;

namespace MarkdownBlazor.Tests.Samples.Guide;

// begin-snippet: plugins-markdig
internal sealed class EmojiPlugin() : MarkdownPlugin("emoji", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax) =>
        syntax.AddMarkdigExtension(new EmojiExtension(EmojiMapping.DefaultEmojisAndSmileysMapping));
}
// end-snippet
