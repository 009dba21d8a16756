using MarkdownBlazor.Extras;
using MarkdownBlazor.Tests.Writing;

namespace MarkdownBlazor.Tests;

public class PluginStorageTests
{
    /// <summary>The first release wrote these files. Never write them anew.</summary>
    [Theory]
    [InlineData(SecurityLevel.Safe, "version-1-extras-safe")]
    [InlineData(SecurityLevel.Strict, "version-1-extras-strict")]
    public void Stored_code_formulas_and_diagrams_keep_their_elements(SecurityLevel level, string name)
    {
        var options = new MarkdownOptions { Security = { Level = level } };
        var processor = new MarkdownProcessor(options.UseHighlighting().UseMath().UseMermaid());
        var parsed = processor.Parse(Fixture("version-1-extras.md"));

        var stored = Read(Fixture($"{name}.json"), processor);

        Assert.Equal(Fixture($"{name}.html"), stored.ToHtml());
        Assert.Empty(stored.Diagnostics);
        Assert.Equal(parsed.ToMarkdown(), stored.ToMarkdown());
        Assert.Equal(parsed.ToHtml(), Read(parsed.ToJson(), processor).ToHtml());
    }

    [Fact]
    public void An_element_that_no_plugin_of_the_reader_knows_is_reported()
    {
        var stored = Read(Fixture("version-1-extras-safe.json"), new());

        Assert.DoesNotContain("<md-", stored.ToHtml(), StringComparison.Ordinal);
        Assert.All(
            ["md-code", "md-formula", "md-diagram"],
            name => Assert.Contains(stored.Diagnostics, diagnostic => diagnostic.Message.Contains(name, StringComparison.Ordinal)));
    }

    [Fact]
    public void The_librarys_markup_survives_options_that_have_its_feature_off()
    {
        var strict = new MarkdownOptions { Security = { Level = SecurityLevel.Strict } };
        var tree = new MarkdownProcessor(strict).Parse("> [!NOTE]\n> a[^1]\n\n[^1]: b");
        strict.Preset = MarkdownPreset.CommonMark;

        Assert.Equal(tree.ToHtml(), Read(tree.ToJson(), new(strict)).ToHtml());
    }

    [Theory]
    [InlineData("x-card", "user", "ada", "<x-card user=\"ada\">x</x-card>")]
    [InlineData("x-card", "onclick", "go()", "<x-card>x</x-card>")]
    [InlineData("x-card", "OnClick", "go()", "<x-card>x</x-card>")]
    [InlineData("x-card", "style", "position:fixed", "<x-card>x</x-card>")]
    [InlineData("x-card", "ID", "blazor-error-ui", "<x-card>x</x-card>")]
    [InlineData("a", "href", "javascript:go()", "x")]
    [InlineData("a", "HREF", "javascript:go()", "x")]
    [InlineData("script", "user", "ada", "x")]
    [InlineData("IFRAME", "srcdoc", "a", "x")]
    [InlineData("form", "user", "ada", "x")]
    [InlineData("object", "user", "ada", "x")]
    public void A_plugin_that_trusts_everything_still_lets_nothing_active_through(string tag, string name, string value, string expected)
    {
        var options = new MarkdownOptions();
        options.Plugins.Add(new Storing(storage =>
        {
            storage.TrustElement(_ => true);
            storage.TrustAttribute((_, _) => true);
        }));
        var edited = $$"""
            {"format": "markdown-blazor", "version": 1, "children": [{"type": "element", "name": "{{tag}}", "trusted": true,
             "attributes": [{"name": "{{name}}", "value": "{{value}}", "trusted": true}], "children": [{"type": "text", "value": "x"}]}]}
            """;

        Assert.Equal(expected, Read(edited, new(options)).ToHtml().Trim());
    }

    [Fact]
    public void An_info_that_is_not_stored_is_reported_once()
    {
        var element = new ElementNode("p", new TextNode("a")) { Info = new Mood("calm") };

        var stored = Read(new MarkdownProcessor().Process([element, element]).ToJson(), new());

        Assert.Equal("MB061", Assert.Single(stored.Diagnostics).Code);
        Assert.Contains("'Mood'", stored.Diagnostics[0].Message, StringComparison.Ordinal);
    }

    [Fact]
    public void An_info_that_cannot_be_read_is_reported_and_its_element_stays()
    {
        var processor = SampleSyntaxPlugin.Processor();
        var tree = processor.Parse("See [[a]]");
        var edited = tree.ToJson().Replace("link a", "broken", StringComparison.Ordinal);

        Assert.All([Read(tree.ToJson(), new()), Read(edited, processor)], stored =>
        {
            Assert.Equal(("MB062", new SourcePosition(1, 5)), (Assert.Single(stored.Diagnostics).Code, stored.Diagnostics[0].Position));
            Assert.Equal(tree.ToHtml(), stored.ToHtml());
        });
    }

    [Fact]
    public void An_info_cannot_take_the_name_of_another()
    {
        var run = new MarkdownProcessor().From("a")
            .Use(new Storing(storage => storage.AddInfo<Mood>("code", mood => mood.Name, name => new(name))));

        Assert.Contains("'code'", Assert.Throws<ArgumentException>(() => run.To("json")).Message, StringComparison.Ordinal);
    }

    private static MarkdownTree Read(string json, MarkdownProcessor processor) => processor.From(json, "json").ToTree();

    private static string Fixture(string name) =>
        File.ReadAllText(Path.Combine(AppContext.BaseDirectory, "Writing", "Json", "Stored", name));

    private sealed record Mood(string Name) : NodeInfo;

    private sealed class Storing(Action<MarkdownStorage> configure) : MarkdownPlugin("storing", PluginStage.Finalize, PluginScope.Element)
    {
        public override void ConfigureStorage(MarkdownStorage storage) => configure(storage);
    }
}
