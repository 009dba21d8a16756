using Bunit;
using MarkdownBlazor.Tests.Widgets;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

public class ComponentCallTests : ViewContext
{
    public ComponentCallTests() => Options.Components.Add<InfoPanel>();

    [Theory]
    [InlineData("<InfoPanel title=t />")]
    [InlineData("<info-panel title=t></info-panel>")]
    [InlineData("<INFOPANEL\n  title=\"t\"\n/>")]
    [InlineData("::info-panel{title=t}")]
    [InlineData(":::InfoPanel{title=t}\n:::")]
    public void Names_ignore_case_and_hyphens_and_a_lone_call_has_no_paragraph(string call) =>
        Show(call).Shows("""<aside title="t"></aside>""");

    [Fact]
    public void A_component_named_like_an_element_leaves_the_element_alone()
    {
        Options.Components.Add<NeedsName>("Mark");
        Show("<Mark name=a /> :mark{name=b} <mark>c</mark>").Shows("<p><b>a</b> <b>b</b> <mark>c</mark></p>");
    }

    [Theory]
    [InlineData("<InfoPanel>\n# a\n*b*\n</InfoPanel>")]
    [InlineData("<InfoPanel>\n\n# a\n\n*b*\n\n</InfoPanel>")]
    [InlineData("<InfoPanel>\n    # a\n\n    *b*\n</InfoPanel>")]
    [InlineData(":::info-panel\n# a\n*b*\n:::")]
    public void Children_are_markdown_with_or_without_blank_lines_and_indents(string call) =>
        Show(call).Shows("""<aside><h1 id="a">a</h1><p><em>b</em></p></aside>""");

    [Fact]
    public void A_component_nests_under_its_own_name() =>
        Show("<InfoPanel>\n<InfoPanel>\na\n</InfoPanel>\nb\n</InfoPanel>").Shows("<aside><aside><p>a</p></aside><p>b</p></aside>");

    [Theory]
    [InlineData("<InfoPanel>\n<Header>\n*h*\n</Header>\nb\n</InfoPanel>")]
    [InlineData("<InfoPanel>\n  <Header>\n    *h*\n  </Header>\n  <ChildContent>\n    b\n  </ChildContent>\n</InfoPanel>")]
    [InlineData("::::info-panel\n:::header\n*h*\n:::\nb\n::::")]
    public void A_direct_child_fills_the_fragment_of_its_name(string call) =>
        Show(call).Shows("<aside><header><p><em>h</em></p></header><p>b</p></aside>");

    [Fact]
    public void A_deeper_child_fills_no_fragment() =>
        Assert.Null(Show("<InfoPanel>\n> <Header>h</Header>\n</InfoPanel>").FindComponent<InfoPanel>().Instance.Header);

    [Theory]
    [InlineData(ContentFormat.PlainText, "a b")]
    [InlineData(ContentFormat.Markdown, "a *b*")]
    [InlineData(ContentFormat.Html, "a <em>b</em>")]
    public void A_label_goes_to_a_parameter_as_text(ContentFormat format, string expected)
    {
        Options.Components.Add<InfoPanel>(configure: panel => panel.LabelTo("Title", format));
        Assert.Equal(expected, Show(":::info-panel[a *b*]\nc\n:::").FindComponent<InfoPanel>().Instance.Title);
    }

    [Fact]
    public void A_label_goes_to_a_fragment()
    {
        Options.Components.Add<InfoPanel>(configure: panel => panel.LabelTo("Header"));
        Show(":::info-panel[*a*]\nb\n:::").Shows("<aside><header><em>a</em></header><p>b</p></aside>");
    }

    [Theory]
    [InlineData("::info-panel[a]", "No title.")]
    [InlineData(":info-panel[a]{title=t}", "Write 'InfoPanel' as ::InfoPanel[…] alone on a line.")]
    [InlineData("::info-panel[a]{title=t width=0}", "Too narrow.")]
    public void A_rejected_call_stays_as_typed(string call, string message)
    {
        Options.Components.Add<InfoPanel>(configure: panel =>
            panel.Require("title", "No title.")
                .RequireForm(CallForm.Leaf)
                .Reject(node => node.GetAttribute("width") == "0" ? "Too narrow." : null));

        Show(call).Shows($"<p>{call}</p>");
        Assert.Equal($"(1,1): error MB018: {message}", Assert.Single(Parse(call).Diagnostics).ToString());
    }

    [Fact]
    public void An_override_takes_markdown_and_html_alike_and_can_render_the_default()
    {
        Options.Components.Add<Framed>("h2");
        Show("## a\n\n<h2>b</h2>").Shows("""<div class="frame"><h2 id="a">a</h2></div><div class="frame"><h2 id:ignore>b</h2></div>""");
    }

    [Fact]
    public void An_override_gets_the_attributes_as_parameters()
    {
        Options.Components.Add<Anchor>("a");
        Show("[*a*](/b \"c\"){.d}").Shows("""<p><a href="/b" title="c" class="d"><em>a</em></a></p>""");
    }

    [Fact]
    public void Code_has_keys_for_spans_blocks_and_one_language()
    {
        Options.Components.Add(ComponentMap.InlineCode, Says(_ => "span;"))
            .Add(ComponentMap.BlockCode, Says(_ => "block;"))
            .Add(ComponentMap.CodeLanguage("Chart"), Says(_ => "chart;"));
        Assert.Equal("span;block;chart;block;", Show("`a`\n```js\n```\n```CHART\n```\n```&nbsp;\n```").Root().TextContent);
    }

    [Fact]
    public void A_code_override_gets_the_code_and_its_meta_as_parameters()
    {
        Options.Components.Add<Listing>(ComponentMap.BlockCode);
        var listing = Show("```js title=\"a.js\" start=3\n<x>\n```").FindComponent<Listing>().Instance;
        Assert.Equal(("<x>\n", "js", "a.js", 3), (listing.Code, listing.Language, listing.Title, listing.Start));
    }

    [Fact]
    public void One_fallback_takes_all_unknown_names()
    {
        Options.Components.Add(ComponentMap.Fallback, Says(call => $"{call.Node.Name}={call.Attributes["n"]};"));
        const string Source = "<One n=1 /> :two[x]{n=2} <CustomComponent name=three n=3 /> <b>html</b>";

        Show(Source).Shows("<p>One=1; two=2; three=3; <b>html</b></p>");
        Assert.Equal("", CodesOf(Source));
    }

    [Fact]
    public void A_component_reads_its_node_and_the_tree()
    {
        Options.Components.Add(
            ComponentMap.BlockCode,
            Says(call => $"{call.Position} {call.Code!.Title} {call.Source.Length} {call.IsUnfinished} {call.Tree.Outline.Count}"));
        var view = Show("```c title=\"a.c\"\nx\n", view => view.Add(v => v.Streaming, true));
        Assert.Matches(@"\(1,1\) a\.c \d+ True 0$", view.Root().TextContent);

        view.Edit("# A\n\n```c title=\"a.c\"\nx\n```\n");
        Assert.EndsWith("(3,1) a.c 22 False 1", view.Root().TextContent, StringComparison.Ordinal);
    }

    [Fact]
    public void A_component_checks_addresses_of_its_own()
    {
        Options.Components.Add(
            "check", Says(call => $"{call.CheckUrl("javascript:x") ?? "refused"} {call.CheckUrl("a.png", UrlKind.Image)}"));
        Show("::check", view => view.Add(v => v.BaseUrl, "/docs/")).Shows("refused /docs/a.png");
    }

    [Fact]
    public void A_map_takes_a_collection_initialiser_and_refuses_what_cannot_work()
    {
        Assert.Equal(["panel", "h2"], new ComponentMap { { "panel", typeof(InfoPanel) }, { "h2", typeof(Framed) } });
        Assert.Throws<ArgumentException>(() => new ComponentMap { { "text", typeof(string) } });
        Assert.Throws<ArgumentException>(() => new ComponentMap().Add<InfoPanel>("two words"));
    }

    private static Func<ComponentContext, RenderFragment> Says(Func<ComponentContext, string> text) =>
        call => builder => builder.AddContent(0, text(call));

    public sealed class Listing : ComponentBase
    {
        [Parameter] public string? Code { get; set; }
        [Parameter] public string? Language { get; set; }
        [Parameter] public string? Title { get; set; }
        [Parameter] public int Start { get; set; }
    }
}
