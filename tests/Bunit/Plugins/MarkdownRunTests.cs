using System.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Tests;

public class MarkdownRunTests
{
    private readonly MarkdownProcessor _processor = new();

    [Fact]
    public void A_run_overrides_options_and_plugins_without_changing_the_processor()
    {
        var options = new MarkdownOptions();
        options.Plugins.Add(new StepPlugin("a", word: "shared"));
        var processor = new MarkdownProcessor(options);

        var output = processor.From("# x")
            .Use(new StepPlugin("a", word: "own"))
            .Disable("heading-ids")
            .Configure(run => run.Headings.LevelOffset = 1)
            .To("html");

        Assert.Equal("<h2>x own</h2>\n", output.Text);
        Assert.Equal("<h1 id=\"x\">x shared</h1>\n", processor.From("# x").To("html").Text);
    }

    [Fact]
    public void Data_reaches_the_plugins_and_comes_back_with_the_front_matter_and_diagnostics()
    {
        var output = _processor.From("---\ntitle: T\n---\n<Nope />\n\na").WithData("seen", 10).Use(Counting()).To("html");

        Assert.Equal(("T", 12), (output.Metadata["title"], output.Metadata["seen"]));
        Assert.Equal("MB010", Assert.Single(output.Diagnostics).Code);
    }

    [Fact]
    public void A_run_gives_the_same_result_each_time()
    {
        using var file = new MemoryStream("a"u8.ToArray());
        var run = _processor.From(file).WithData("seen", 0).Use(Counting());

        Assert.All([run.To("html"), run.To("html")], output => Assert.Equal(("<p>a</p>\n", 1), (output.Text, output.Metadata["seen"])));
    }

    [Fact]
    public void A_stream_that_cannot_seek_gives_one_result()
    {
        using var file = System.IO.Pipelines.PipeReader.Create(new System.Buffers.ReadOnlySequence<byte>("a"u8.ToArray())).AsStream();
        var run = _processor.From(file);

        Assert.Equal("<p>a</p>\n", run.To("html").Text);
        Assert.Throws<InvalidOperationException>(run.ToTree);
    }

    [Theory]
    [InlineData(PluginStage.Parse, "note p h1 a[href]")]
    [InlineData(PluginStage.Normalize, "div[class] p[class] p h1 a[href]")]
    [InlineData(PluginStage.Compile, "div[class] p[class] p h1[id] a[href]")]
    [InlineData(PluginStage.Finalize, "div[class] p[class] p h1[id]")]
    public void A_run_stops_after_any_stage(PluginStage stage, string expected)
    {
        var tree = _processor.From(":::note\na\n:::\n# [b](javascript:c)").StopAfter(stage).ToTree();

        Assert.Equal(
            expected,
            string.Join(
                ' ',
                tree.Children.Descendants()
                    .OfType<ParentNode>()
                    .Select(node => node.Attributes is [var first, ..] ? $"{node.Name}[{first.Name}]" : node.Name)));
        Assert.DoesNotContain("javascript:c\"", tree.ToHtml(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_file_is_decoded_and_stays_open()
    {
        using var file = new MemoryStream([.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes("*é*")]);

        Assert.Equal("<p><em>é</em></p>\n", _processor.From(file).To("HTML").Text);
        Assert.True(file.CanRead);
    }

    [Fact]
    public void A_registered_format_is_read_and_written_under_a_name_that_ignores_case()
    {
        var options = new MarkdownOptions();
        options.Formats.Add(
            "Title",
            read: (text, processor) => processor.Process([new ElementNode("h1", new TextNode(text))]),
            write: tree => tree.Outline[0].Text);
        var processor = new MarkdownProcessor(options);

        Assert.Equal("<h1 id=\"a\">*a*</h1>\n", processor.From("*a*", "title").To("html").Text);
        Assert.Equal("a", processor.From("# *a*").To("TITLE").Text);
    }

    [Fact]
    public void An_unknown_format_throws_with_the_choices()
    {
        Assert.Contains("html", Assert.Throws<ArgumentException>(() => _processor.From("a").To("pdf")).Message, StringComparison.Ordinal);
        Assert.Contains(
            "markdown", Assert.Throws<ArgumentException>(() => _processor.From("a", "pdf").ToTree()).Message, StringComparison.Ordinal);
    }

    private static StepPlugin Counting() => new("count", (nodes, context) =>
    {
        context.Data["seen"] = (int)context.Data["seen"]! + nodes.OfType<ElementNode>().Count();
        return nodes;
    });
}
