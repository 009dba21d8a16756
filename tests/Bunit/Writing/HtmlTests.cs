using Bunit;
using MarkdownBlazor.Tests.Widgets;
using MarkdownBlazor.Writing.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace MarkdownBlazor.Tests;

public class HtmlTests : ViewContext
{
    private static readonly ServiceProvider NoServices = new ServiceCollection().BuildServiceProvider();

    [Theory]
    [InlineData("# a & <b>\"b\"</b>\n\n- [x] c\n\n| d |\n|:-:|\n| $e$ |\n\n![f\"](g.png)\nFigure: h")]
    [InlineData(":::warning[*T*]\n```c title=\"<t>\"\n<x>\n```\n:::")]
    [InlineData("a <slot name=text /> <slot name=node /> <slot name=none>*d*</slot>")]
    [InlineData("<slot name=text />\n\n<slot name=tree />\n\n<slot name=none>\n# d\n</slot>")]
    [InlineData("<slot name=loop />")]
    [InlineData("<pre>\n\na</pre>")]
    public void ToHtml_gives_the_dom_of_a_view(string source)
    {
        Options.Slots.Replacer = slot => slot.Name switch
        {
            "text" => "<t>",
            "node" => new ElementNode("kbd", new TextNode("k")),
            "tree" => new MarkdownProcessor().Parse("- t"),
            "loop" => Parse("again\n\n<slot name=loop />"),
            _ => null,
        };
        Assert.Equal(Tags(Show(source).Root().InnerHtml), Tags(Parse(source).ToHtml()));
        Show(source).Shows(Parse(source).ToHtml());

        // A browser would hide a block inside a paragraph by closing the paragraph.
        static int Tags(string html) => html.Count(character => character == '<');
    }

    [Fact]
    public void ToHtml_writes_a_component_as_its_children()
    {
        Options.Components.Add<InfoPanel>();
        Parse("<InfoPanel title=t>\n*a*\n</InfoPanel>").ToHtml().MarkupMatches("<p><em>a</em></p>");
    }

    [Fact]
    public async Task ToHtmlAsync_renders_components_and_slots_and_contains_failures()
    {
        Options.Components.Add<InfoPanel>().Add<Fragile>();
        var tree = Parse("<InfoPanel>[<slot name=x />](a) [b](#c)</InfoPanel>\n\n<Fragile when=later />");

        var html = await tree.ToHtmlAsync(NoServices, new Dictionary<string, object?> { ["x"] = "Ada" }, "https://example.org/");

        html.Unmarked().MarkupMatches(
            """<div class="md-view"><aside><a href="https://example.org/a">Ada</a> <a href="#c">b</a></aside><span class="md-error" diff:ignoreChildren></span></div>""");
    }

    [Fact]
    public async Task ToHtmlAsync_ignores_the_page_that_asks_for_it()
    {
        Services.GetRequiredService<NavigationManager>().NavigateTo("compose");
        Options.Components.Add<MarkdownToc>("toc");

        var html = await Parse("::toc\n# A\n[b](#a)").ToHtmlAsync(Services);

        Assert.Equal(2, html.Split("href=\"#a\"").Length - 1);
    }

    [Theory]
    [InlineData(nameof(MarkdownView.Source))]
    [InlineData(nameof(MarkdownView.Stream))]
    public async Task A_view_works_under_a_bare_renderer(string parameter)
    {
        await using var renderer = new HtmlRenderer(NoServices, NullLoggerFactory.Instance);
        var parameters = new Dictionary<string, object?> { [parameter] = parameter == nameof(MarkdownView.Source) ? "[a](#b)" : Pieces() };

        var html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<MarkdownView>(ParameterView.FromDictionary(parameters))).ToHtmlString());

        Assert.Equal("""<div class="md-view"><p><a href="#b">a</a></p></div>""", html);

        static async IAsyncEnumerable<string> Pieces()
        {
            yield return "[a](";
            await Task.Yield();
            yield return "#b)";
        }
    }
}
