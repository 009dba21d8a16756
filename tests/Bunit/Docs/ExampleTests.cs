using Bunit;
using MarkdownBlazor.Tests.Samples.Guide;

namespace MarkdownBlazor.Tests;

/// <summary>
/// Runs each pair of an md and an html fence. The marker's settings are configuration keys, and two words that need a
/// view: <c>Streaming</c>, and <c>Components</c> for those that the manual registers.
/// </summary>
public class ExampleTests : BunitContext
{
    public static TheoryData<string, int> Examples =>
        [.. from page in ManualPage.Names from fence in new ManualPage(page).Fences where fence.Kind == "example" select (
            page, fence.Line)];

    [Theory]
    [MemberData(nameof(Examples))]
    public void An_example_gives_the_html_that_follows_it(string page, int line)
    {
        var fences = new ManualPage(page).Fences.SkipWhile(fence => fence.Line != line).Take(2).ToList();
        Assert.Equal(["md", "html"], fences.Select(fence => fence.Language));

        var settings = fences[0].Argument.Split(';', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).ToList();
        var (streaming, components) = (settings.Remove("Streaming"), settings.Remove("Components"));
        var options = Settings.Bind(settings);
        if (components) GuideComponents.AddAll(options);

        var html = streaming || components
            ? Render<MarkdownView>(view =>
                view.Add(v => v.Source, fences[0].Code).Add(v => v.Options, options).Add(v => v.Streaming, streaming))
                .Find(".md-view").InnerHtml
            : new MarkdownProcessor(options).Parse(fences[0].Code + "\n").ToHtml();
        html.Unmarked().MarkupMatches(fences[1].Code);
    }
}
