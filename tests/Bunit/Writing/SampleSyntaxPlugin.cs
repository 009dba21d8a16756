using System.Collections.Immutable;

namespace MarkdownBlazor.Tests.Writing;

/// <summary>One syntax of each kind that a plugin can spell, and some that leave no element of their own to spell.</summary>
internal sealed class SampleSyntaxPlugin() : MarkdownPlugin("sample", PluginStage.Parse, PluginScope.Element)
{
    public static MarkdownProcessor Processor(string settings = "")
    {
        var options = RoundTrip.Options(settings);
        options.Plugins.Add(new SampleSyntaxPlugin());
        return new(options);
    }

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddInline('[', ReadLink);
        syntax.AddInline('(', ReadAside);
        syntax.AddInline(':', reader => reader.Rest.StartsWith(":wave:") && reader.Add(new TextNode("👋"), 6));
        syntax.AddDelimiter(new("++", new ElementNode("ins") { Attributes = [new("class", "new")] }));
        syntax.AddBlock("@", line => line.Text is "@toc" ? new Line("toc") { IsOneLine = true } : null);
        syntax.AddBlock("?", line => line.Text is "?term" && line.Define("term", "") ? new Line("term") { IsOneLine = true } : null);
        syntax.AddInline('?', reader =>
            reader.Rest.StartsWith("??") && reader.Lookup("term") is not null && reader.Add(new TextNode("⁇"), 2));
        syntax.AddBlock("R", line => line.Text.StartsWith("REM ") ? new Line(null) { IsOneLine = true } : null);
        syntax.AddBlock("!", line => line.Text.StartsWith("!!! ") ? new Box("indented", line.Rest[4..]) : null);
        syntax.AddBlock("%", line => line.Text is "%begin" ? new Box("fenced", default) { IsFenced = true } : null);
        syntax.AddBlock("/", line => SkipSlash(line) ? new Box("prefixed", default) : null);
    }

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => ((node as ElementNode)?.Info as Kind) switch
    {
        ("link", var page) => NodeSpelling.Inline($"[[{page}]]") with { Implies = ["href"] },
        ("aside", _) => NodeSpelling.Inline("((", node.Children, "))"),
        ("toc", _) => NodeSpelling.Leaf("@toc"),
        ("term", _) => NodeSpelling.Leaf("?term"),
        ("fenced", _) => NodeSpelling.Fenced("%begin", node.Children, "%end"),
        ("prefixed", _) => NodeSpelling.Prefixed("/ ", node.Children, "/ "),
        ("indented", _) => NodeSpelling.Indented($"!!! {context.WriteLine(((ParentNode)node.Children[0]).Children)}", node.Children[1..]),
        _ => null,
    };

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.AddInfo<Kind>("sample", kind => $"{kind.Name} {kind.Value}", text => new(text.Split(' ')[0], text.Split(' ', 2)[1]));

    private static ElementNode Element(string tag, string kind, string value = "", params ImmutableArray<MarkdownNode> children) =>
        new ElementNode(tag, children) { Info = new Kind(kind, value) }.WithAttribute("class", $"md-{kind}", isTrusted: true);

    private static bool ReadLink(InlineReader reader)
    {
        var end = reader.Rest.IndexOf("]]");
        if (!reader.Rest.StartsWith("[[") || end < 3 || reader.Rest[2..end].ContainsAnyExceptInRange('a', 'z')) return false;

        var page = reader.Rest[2..end].ToString();
        return reader.Add(Element("a", "link", page, new TextNode(page)).WithAttribute("href", $"wiki/{page}"), end + 2);
    }

    private static bool ReadAside(InlineReader reader)
    {
        var end = reader.Rest.IndexOf("))");
        while (end > 0 && reader.Rest[end - 1] == '\\') end = reader.Rest.ToString().IndexOf("))", end + 1, StringComparison.Ordinal);
        return reader.Rest.StartsWith("((") && end > 2 && reader.Wrap(Element("small", "aside"), 2..end, end + 2);
    }

    private static bool SkipSlash(SyntaxLine line)
    {
        if (line.Text is not (['/'] or ['/', ' ', ..])) return false;
        line.Skip(Math.Min(2, line.Text.Length));
        return true;
    }

    private sealed record Kind(string Name, string Value) : NodeInfo;

    private sealed class Line(string? kind) : SyntaxLeaf
    {
        public override void Build(NodeBuilder builder)
        {
            if (kind is not null) builder.Add(Element("div", kind));
        }
    }

    private sealed class Box(string kind, SourceSlice title) : SyntaxContainer
    {
        public override LineRole Continue(SyntaxLine line)
        {
            if (IsFenced) return line.Text is "%end" ? LineRole.End : LineRole.Inside;
            var isInside = kind == "indented" ? line.SkipIndent(4) : SkipSlash(line);
            return isInside ? LineRole.Inside : LineRole.Outside;
        }

        public override void Build(NodeBuilder builder)
        {
            builder.Open(Element("div", kind));
            if (kind == "indented")
            {
                builder.Open(new ElementNode("p") { Construct = Construct.Label });
                builder.AddInlines(title);
                builder.Close();
            }
            builder.AddContent();
        }
    }
}
