namespace MarkdownBlazor.Tests;

// begin-snippet: syntax-note
internal sealed record NoteInfo(string Kind) : NodeInfo;

internal sealed class NotePlugin() : MarkdownPlugin("notes", PluginStage.Parse, PluginScope.Node)
{
    private const string Marker = "!!! ";

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddBlock("!", Open);

        // Until its line is whole, "!!! no" could be the start of any kind.
        syntax.AddHoldBack(line => !line.IsWhole && (line.Content.StartsWith(Marker) || line.Content is "!" or "!!" or "!!!"));
    }

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) =>
        node is ElementNode { Info: NoteInfo note } ? NodeSpelling.Indented(Marker + note.Kind, node.Children) : null;

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.AddInfo<NoteInfo>("note", note => note.Kind, kind => IsKind(kind) ? new(kind) : null);

    private static bool IsKind(string word) => word.Length > 0 && word.All(char.IsAsciiLetterLower);

    private static Note? Open(SyntaxLine line)
    {
        if (!line.Text.StartsWith(Marker)) return null;

        var kind = line.Rest[Marker.Length..].Trim().ToString();
        return IsKind(kind) ? new(kind) : null;
    }

    private sealed class Note(string kind) : SyntaxContainer
    {
        public override LineRole Continue(SyntaxLine line) => line.SkipIndent(4) ? LineRole.Inside : LineRole.Outside;

        public override void Build(NodeBuilder builder)
        {
            var box = new ElementNode("div") { Info = new NoteInfo(kind) };
            builder.Open(box.WithAttribute("class", $"md-note-{kind}", isTrusted: true));
            builder.AddContent();
            builder.Close();
        }
    }
}
// end-snippet
