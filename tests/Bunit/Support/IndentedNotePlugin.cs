namespace MarkdownBlazor.Tests;

/// <summary>
/// A plugin that only adds syntax: <c>!!!</c> and the lines indented under it. It has the widest scope, which must not count.
/// </summary>
internal sealed class IndentedNotePlugin() : MarkdownPlugin("indented-notes", PluginStage.Parse, PluginScope.Document)
{
    public override void Configure(MarkdownSyntax syntax) => syntax.AddBlock("!", line => line.Text is "!!!" ? new Note() : null);

    private sealed class Note : SyntaxContainer
    {
        public override LineRole Continue(SyntaxLine line) => line.Text.IsEmpty || line.SkipIndent(4) ? LineRole.Inside : LineRole.Outside;

        public override void Build(NodeBuilder builder)
        {
            builder.Open(new ElementNode("div"));
            builder.AddContent();
        }
    }
}
