using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

public class TreeJsonTests
{
    private static readonly MarkdownProcessor Processor = CreateProcessor();

    /// <summary>The fixture stands for JSON in users' databases. Never write it anew: a new version gets a file of its own.</summary>
    [Fact]
    public void Version_1_opens_whole()
    {
        var tree = Read(Fixture("version-1.json"));

        Assert.Equal(Fixture("version-1.html"), tree.ToHtml());
        Assert.Equal(
            "{title: 'Tides', ratio: 2d, count: 3, far: Infinityd, text: '2024-03-01', day: DateOnly 2024-03-01, "
            + "times: [true, TimeOnly 09:30:00, {local: DateTime 2024-03-01T09:30:00, moment: DateTimeOffset 2024-03-01T09:30:00+01:00}]}",
            PlainValues.Describe(tree.FrontMatter));
        Assert.Equal(
            (FrontMatterFormat.Toml, new OutlineEntry(1, "Tides é", "tides-é", new(10, 1))),
            (tree.FrontMatterFormat, Assert.Single(tree.Outline)));
        Assert.Equal(("MB010", new SourcePosition(12, 1)), (Assert.Single(tree.Diagnostics).Code, tree.Diagnostics[0].Position));
        AssertHolds(JsonNode.Parse(Fixture("version-1.json")), JsonNode.Parse(tree.ToJson()));
    }

    [Fact]
    public void A_tree_comes_back_with_its_positions_and_writes_the_same()
    {
        var tree = Processor.Parse(Fixture("version-1.md"));

        var read = Read(tree.ToJson());

        Assert.Equal(tree.Children, read.Children, (left, right) => NodeComparer.Same(left, right, withSpans: false));
        Assert.Equal(Places(tree), Places(read));
        Assert.Equal(tree.Diagnostics, read.Diagnostics);
        Assert.Equal(tree.ToMarkdown(), read.ToMarkdown());

        static IEnumerable<(SourcePosition, int)> Places(MarkdownTree tree) =>
            tree.Children.Descendants().Select(node => (tree.GetPosition(node.Span), node.Span.Length));
    }

    [Fact]
    public void The_format_is_as_documented_and_safe_in_a_script_element() => Assert.Equal(
        """
        {"format":"markdown-blazor","version":1,"children":[{"type":"element","name":"p","construct":"paragraph","position":{"line":1,"column":1,"length":5},
        "children":[{"type":"text","value":"é \u003C b","position":{"line":1,"column":1,"length":5}}]}]}
        """.ReplaceLineEndings(""),
        Processor.From("é < b").To("json").Text);

    [Fact]
    public void Plugins_do_not_run_a_second_time()
    {
        var processor = new MarkdownProcessor(new() { Headings = { LevelOffset = 1, Permalinks = true } });
        var tree = processor.Parse("# A");

        Assert.Equal(tree.ToHtml(), processor.From(tree.ToJson(), "json").ToTree().ToHtml());
    }

    [Fact]
    public void The_json_of_a_document_at_the_limits_opens_from_a_stream()
    {
        var processor = new MarkdownProcessor(new() { Limits = { MaxLength = 1_000, MaxDepth = 250 } });
        var tree = processor.Parse(new string('>', 400) + "a\n\n" + string.Concat(Enumerable.Repeat("*a* ", 149)));

        Assert.Equal(
            tree.ToJson(), processor.From(new MemoryStream(Encoding.UTF8.GetBytes("\uFEFF" + tree.ToJson())), "json").ToTree().ToJson());
    }

    [Theory]
    [InlineData("", "(1,1)", "not valid JSON")]
    [InlineData("{\n\"é\": x}", "(2,6)", "not valid JSON")]
    [InlineData("[1]", "(1,1)", "not a tree")]
    [InlineData("""{"format": "markdown-blazor", "version": 2}""", "(1,1)", "later release")]
    [InlineData("""{"format": "\ud800"}""", "(1,1)", "surrogate")]
    public void Other_text_is_an_error_and_no_exception(string json, string position, string cause) =>
        Assert.Matches($@"^\({position[1..^1]}\): error MB060: .*{cause}", Assert.Single(Read(json).Diagnostics).ToString());

    [Fact]
    public void Unknown_members_and_types_cost_no_text() => Assert.Equal("<p>ab</p>", Read("""
        {"format": "markdown-blazor", "version": 1, "new": 1, "children": [{"type": "element", "name": "p", "construct": "new", "info": {"type": "new"},
          "children": [{"type": "new", "children": [{"type": "text", "value": "a"}]}, {"type": "component", "name": "Gone", "form": "leaf", "children": [{"type": "text", "value": "b"}]}]}]}
        """).ToHtml().Trim());

    [Theory]
    [InlineData(400, "MB002")]
    [InlineData(100_000, "MB060")]
    public void Endless_nesting_is_an_error(int depth, string code)
    {
        var nodes = string.Concat(Enumerable.Repeat("""{"type":"element","name":"div","children":[""", depth))
            + string.Concat(Enumerable.Repeat("]}", depth));

        Assert.Equal(code, Assert.Single(Read($$"""{"format":"markdown-blazor","version":1,"children":[{{nodes}}]}""").Diagnostics).Code);
    }

    [Fact]
    public void Front_matter_that_is_nested_too_deeply_is_an_error_and_the_content_opens()
    {
        var values = string.Concat(Enumerable.Repeat("{\"a\":", 200)) + "1" + new string('}', 200);

        var tree = Read(
            $$"""{"format":"markdown-blazor","version":1,"frontMatter":{"values":{{values}} },"children":[{"type":"text","value":"x"}]}""");

        Assert.Equal(("MB030", "x"), (Assert.Single(tree.Diagnostics).Code, tree.ToHtml()));
    }

    [Fact]
    public void No_edit_of_stored_json_makes_reading_or_writing_throw()
    {
        string[] values =
        [
            "null", "-1", "1e99", "2147483647", "true", "[]", "{}", "\"\"", "\"table\"", "\"pre\"", "\"script\"", "\"slot\"",
            "\"directive\"", .. Enum.GetNames<Construct>().Select(name => $"\"{JsonNamingPolicy.CamelCase.ConvertName(name)}\""),
        ];
        var random = new Random(3);
        for (var i = 0; i < 300; i++)
        {
            var root = JsonNode.Parse(Fixture("version-1.json"))!;
            foreach (var target in random.GetItems([.. Objects(root["children"])], 12).Where(target => target.Count > 0))
                target[target.GetAt(random.Next(target.Count)).Key] = JsonNode.Parse(values[random.Next(values.Length)]);

            var tree = Read(root.ToJsonString());

            Assert.DoesNotContain(
                "<script>", tree.ToHtml() + tree.ToPlainText() + tree.ToMarkdown().Length + tree.ToJson(), StringComparison.Ordinal);
        }

        static IEnumerable<JsonObject> Objects(JsonNode? node) =>
            node is JsonObject item
                ? item.SelectMany(member => Objects(member.Value)).Prepend(item)
                : (node as JsonArray ?? []).SelectMany(Objects);
    }

    private static MarkdownProcessor CreateProcessor()
    {
        var options = new MarkdownOptions();
        options.Components.Add<Card>();
        return new(options);
    }

    private static MarkdownTree Read(string json) => Processor.From(json, "json").ToTree();

    private static string Fixture(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Writing", "Json", "Stored", name));

    /// <summary>A later release may write more members, but none that was stored may be lost.</summary>
    private static void AssertHolds(JsonNode? stored, JsonNode? written)
    {
        if (stored is JsonObject members)
            Assert.All(members.Where(member => member.Key != "version"), member => AssertHolds(member.Value, written?[member.Key]));
        else if (stored is JsonArray items) Assert.All(items, (item, index) => AssertHolds(item, written?[index]));
        else Assert.Equal(stored?.ToJsonString(), written?.ToJsonString());
    }

    private sealed class Card : ComponentBase
    {
        [Parameter]
        public int Size { get; set; }

        [Parameter]
        public RenderFragment? Header { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }
    }
}
