namespace MarkdownBlazor.Tests.Samples;

public sealed class WritingSamples
{
    [Theory]
    [InlineData("Ask @{ada} about it.\n")]
    [InlineData("Type \\@{name} to mention someone.\n")]
    public void A_mention_and_text_like_one_survive_both_round_trips(string source)
    {
        var options = new MarkdownOptions { Security = { Level = SecurityLevel.Strict } };
        options.Plugins.Add(new MentionPlugin());
        var processor = new MarkdownProcessor(options);
        var tree = processor.Parse(source);

        var stored = processor.From(tree.ToJson(), "json").ToTree();

        Assert.Equal((source, source, tree.ToHtml()), (tree.ToMarkdown(), stored.ToMarkdown(), stored.ToHtml()));
        Assert.Empty(stored.Diagnostics);
    }

    // begin-snippet: plugin-writing-mention
    internal sealed record Mention(string User) : NodeInfo;

    internal sealed class MentionPlugin() : MarkdownPlugin("mentions", PluginStage.Parse, PluginScope.Element)
    {
        public override void Configure(MarkdownSyntax syntax) => syntax.AddInline('@', Read);

        public override NodeSpelling? Spell(ParentNode node, SpellingContext context) =>
            node is ElementNode { Info: Mention mention } ? NodeSpelling.Inline($"@{{{mention.User}}}") : null;

        public override void ConfigureStorage(MarkdownStorage storage)
        {
            storage.AddInfo<Mention>("mention", mention => mention.User, user => IsUser(user) ? new(user) : null);
            storage.TrustElement(element => element.Name == "user-card");
            storage.TrustAttribute((element, attribute) => element.Name == "user-card" && attribute.Name == "user");
        }

        private static bool IsUser(string name) => name.Length > 0 && name.All(char.IsAsciiLetterOrDigit);

        private static bool Read(InlineReader reader)
        {
            var end = reader.Rest[..Math.Min(reader.Rest.Length, 40)].IndexOf('}');
            var user = reader.Peek(1) == '{' && end > 0 ? reader.Rest[2..end].ToString() : "";
            if (!IsUser(user)) return false;

            var card = new ElementNode("user-card", new TextNode(user)) { Info = new Mention(user), IsTrusted = true };
            return reader.Add(card.WithAttribute("user", user, isTrusted: true), end + 1);
        }
    }
    // end-snippet
}
