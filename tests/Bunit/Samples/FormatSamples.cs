using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.Samples;

public sealed class FormatSamples
{
    [Fact]
    public void A_run_gives_text_with_its_metadata()
    {
        // begin-snippet: formats-run
        var processor = new MarkdownProcessor();

        MarkdownOutput output = processor.From("---\ntitle: Tea\n---\n# Brewing")
            .Configure(options => options.Headings.LevelOffset = 1)
            .Disable("heading-ids")
            .To("html");
        // end-snippet

        Assert.Equal(("<h2>Brewing</h2>\n", "Tea"), (output.Text, output.Metadata["title"]));
    }

    [Fact]
    public void A_format_is_registered_by_name()
    {
        // begin-snippet: formats-register
        var options = new MarkdownOptions();
        options.Formats.Add("lines", read: (text, processor) =>
            processor.Process([.. text.Split('\n').Select(line => new ElementNode("p", new TextNode(line)))]));

        string markdown = new MarkdownProcessor(options).From("1. Boil\n2. Pour", "lines").To("markdown").Text;
        // end-snippet

        Assert.Equal("1\\. Boil\n\n2\\. Pour\n", markdown);
    }

    [Fact]
    public async Task Html_with_components_fills_slots_and_resolves_links()
    {
        await using var services = new ServiceCollection().BuildServiceProvider();
        var tree = new MarkdownProcessor().Parse("Dear <slot name=\"reader\" />, see [this](offer).");

        // begin-snippet: formats-mail
        string html = await tree.ToHtmlAsync(services,
            slots: new Dictionary<string, object?> { ["reader"] = "customer" },
            baseUrl: "https://example.org/news/");
        // end-snippet

        Assert.Contains("Dear customer, see <a href=\"https://example.org/news/offer\">", html.Unmarked(), StringComparison.Ordinal);
    }
}
