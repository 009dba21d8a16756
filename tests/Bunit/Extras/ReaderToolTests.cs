using Bunit;
using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Tests;

public sealed class ReaderToolTests : ExtrasContext
{
    private const string Answer = "| a |\n| --- |\n| [b](https://far.example/) [c](#c) |\n\n```cs\nint x;\n```\n\n```mermaid\npie\n```\n";

    private static MarkdownOptions Tools => ExtrasSample.AddTools(new() { Preset = MarkdownPreset.Chat });

    [Fact]
    public void The_tools_pass_the_strict_policy_and_storage_and_leave_exports_alone()
    {
        var processor = new MarkdownProcessor(Tools);
        var tree = processor.Parse(Answer);

        var page = Dom.Parse(tree.ToHtml());
        Assert.Equal("b", Assert.Single(page.QuerySelectorAll("md-table md-link[hosts='example.org *.example.org']")).TextContent);
        Assert.NotNull(page.QuerySelector("md-code[download-label] ~ md-diagram[zoom-label]"));
        Assert.Equal(tree.ToHtml(), processor.From(tree.ToJson(), "json").ToTree().ToHtml());
        Assert.Equal(new MarkdownProcessor(new() { Preset = MarkdownPreset.Chat }).Parse(Answer).ToMarkdown(), tree.ToMarkdown());
    }

    [Fact]
    public void Stored_JSON_cannot_list_a_host()
    {
        var processor = new MarkdownProcessor(Tools);
        var forged = processor.Parse(Answer).ToJson().Replace("*.example.org", "far.example", StringComparison.Ordinal);

        Assert.NotNull(Dom.Parse(processor.From(forged, "json").ToTree().ToHtml()).QuerySelector("md-link:not([hosts])"));
    }

    [Fact]
    public void A_mistake_in_the_setup_throws()
    {
        Assert.Throws<ArgumentException>(() => new MarkdownOptions().UseLinkConfirmation("https://example.org"));
        Assert.Throws<InvalidOperationException>(() => new MarkdownProcessor(new MarkdownOptions().UseCodeDownload()));
    }

    [Fact]
    public void Code_that_was_cut_off_says_so_and_loses_its_caret()
    {
        var view = Show("```cs\nint", streaming: true);
        Assert.Empty(view.FindAll("[truncated]"));

        view.Render(parameters => parameters.Add(v => v.Truncated, true));

        Assert.Single(view.FindAll("md-code[unfinished][truncated]"));
    }
}
