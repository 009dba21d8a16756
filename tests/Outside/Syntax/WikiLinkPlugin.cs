namespace MarkdownBlazor.Tests;

// begin-snippet: syntax-wiki-link
internal sealed record WikiLink(string Page) : NodeInfo;

internal sealed class WikiLinkPlugin() : MarkdownPlugin("wiki-links", PluginStage.Parse, PluginScope.Node)
{
    private const int LongestPage = 200;

    public override void Configure(MarkdownSyntax syntax) => syntax.AddInline('[', Read);

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) =>
        node is ElementNode { Info: WikiLink link } ? NodeSpelling.Inline($"[[{link.Page}]]") with { Implies = ["href"] } : null;

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.AddInfo<WikiLink>("wiki-link", link => link.Page, page => PageLength(page) == page.Length ? new(page) : null);

    // The bound keeps a text that is full of brackets linear.
    private static int PageLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < Math.Min(text.Length, LongestPage) && (char.IsLetterOrDigit(text[length]) || text[length] == ' ')) length++;
        return length;
    }

    private static bool Read(InlineReader reader)
    {
        if (reader.Rest is not ['[', '[', .. var inside]) return false;

        var page = inside[..PageLength(inside)].ToString();
        var after = inside[page.Length..];
        if (page.Length > 0 && after.StartsWith("]]"))
        {
            var link = new ElementNode("a", new TextNode(page)) { Info = new WikiLink(page) };
            return reader.Add(link.WithAttribute("href", $"wiki/{Uri.EscapeDataString(page)}"), end: page.Length + 4);
        }

        // Half a link shows its words, as a stream shows any other.
        var isHalf = after is "" or "]" && reader.IsCutAt(reader.Rest.Length);
        return isHalf && reader.Add(new TextNode(page), end: reader.Rest.Length);
    }
}
// end-snippet
