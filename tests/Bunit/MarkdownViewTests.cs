using Bunit;
using MarkdownBlazor.Tests.Widgets;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests;

public class MarkdownViewTests : ViewContext
{
    [Theory]
    [InlineData(null)]
    [InlineData("")]
    public void No_text_renders_an_empty_root(string? source)
    {
        Show(source).MarkupMatches("""<div class="md-view"></div>""");
        var view = Show("a");
        view.Edit(source);
        view.Shows("");
    }

    [Fact]
    public void Other_attributes_go_on_the_root() =>
        Show("a", view => view.AddUnmatched("Class", "prose").AddUnmatched("lang", "de"))
            .MarkupMatches("""<div class="md-view prose" lang="de"><p>a</p></div>""");

    [Theory]
    [InlineData("*a* b", "<em>a</em> b")]
    [InlineData("# 1. a", "# 1. a")]
    [InlineData("a\n\n- b", "a - b")]
    [InlineData("<div>a</div>", "a")]
    public void Inline_shows_phrasing_content_in_a_span(string source, string html) =>
        Show(source, view => view.Add(v => v.Inline, true)).MarkupMatches($"""<span class="md-view">{html}</span>""");

    [Fact]
    public void Inline_can_be_switched()
    {
        var view = Show("# a", view => view.Add(v => v.Inline, true));
        view.Render(parameters => parameters.Add(v => v.Inline, false));
        view.Shows("""<h1 id="a">a</h1>""");
    }

    [Fact]
    public void Streaming_repairs_the_end_only_while_it_is_set()
    {
        var view = Show("**a", view => view.Add(v => v.Streaming, true));
        view.MarkupMatches("""<div class="md-view md-streaming"><p><strong>a</strong></p></div>""");

        view.Render(parameters => parameters.Add(v => v.Streaming, false));
        view.MarkupMatches("""<div class="md-view"><p>**a</p></div>""");
    }

    [Fact]
    public void Components_are_laid_over_those_of_the_options()
    {
        Options.Components.Add<InfoPanel>("one").Add<InfoPanel>("two");
        Show("::one\n::two\n::three", view => view.Add(v => v.Components, new ComponentMap().Add<Clicker>("two").Add<Anchor>("three")))
            .Shows("<aside></aside><button>Clicks 0</button><a></a>");
    }

    [Fact]
    public void An_equal_map_and_equal_options_cause_no_work()
    {
        var plugin = new CountingPlugin();
        void Fresh(ComponentParameterCollectionBuilder<MarkdownView> view)
        {
            var options = new MarkdownOptions { Security = { ImageHosts = { "example.org" } } };
            options.Plugins.Add(plugin);
            view.Add(v => v.Source, "::panel[a]").Add(v => v.Options, options)
                .Add(
                    v => v.Components,
                    new ComponentMap().Add<InfoPanel>("panel", panel => panel.LabelTo("Title").Set("Width", 2).Rename("w", "Width")));
        }
        var view = Render<MarkdownView>(Fresh);

        view.Render(Fresh);

        Assert.Equal((1, 1), (plugin.Calls, view.FindComponent<InfoPanel>().RenderCount));
    }

    [Fact]
    public void A_map_or_options_changed_in_place_take_effect_at_the_next_render()
    {
        var map = new ComponentMap();
        var view = Show("::panel\n\na\nb", view => view.Add(v => v.Components, map));

        map.Add<InfoPanel>("panel");
        Options.LineBreaks.Enabled = true;
        view.Render();

        view.Shows("<aside></aside><p>a<br>b</p>");
    }

    [Fact]
    public void A_component_keeps_its_state_when_the_map_gains_a_name()
    {
        var view = Show("<Clicker />\n\n::panel", view => view.Add(v => v.Components, new ComponentMap().Add<Clicker>()));
        view.Find("button").Click();

        view.Render(parameters => parameters.Add(v => v.Components, new ComponentMap().Add<Clicker>().Add<InfoPanel>("panel")));

        view.Shows("<button>Clicks 1</button><aside></aside>");
    }

    [Theory]
    [InlineData("a <Nope />")]
    [InlineData("[a](b) <slot name=x />\n\n```c title=\"t\"\nx\n```\n\n> [!NOTE]\n> n[^1]\n\n[^1]: f")]
    public void OnParsed_does_not_loop_even_with_options_that_are_new_at_each_render(string source)
    {
        var parent = Render<Parent>(parameters => parameters.Add(p => p.Source, source));
        Assert.Single(parent.Instance.Trees);

        parent.Render(parameters => parameters.Add(p => p.Source, "# b"));
        Assert.Equal([0, 1], parent.Instance.Trees.Select(tree => tree.Outline.Count));
    }

    [Fact]
    public void A_diagnostic_is_logged_once_for_a_text()
    {
        var view = Show("<Nope />\n\na");
        view.Render();
        view.Edit("<Nope />\n\nab");
        view.Render(parameters => parameters.Add(v => v.IdPrefix, "p-"));
        Assert.Equal("(1,1): MB010: No component is registered as 'Nope'.", Assert.Single(Log.Entries).Message);

        view.Edit("<Nope />\n\nab\n\n::other");
        Assert.Equal(2, Log.Entries.Count);
    }

    [Fact]
    public void A_streamed_text_is_logged_when_it_ends()
    {
        var view = Show("<Nope />\n\na", view => view.Add(v => v.Streaming, true));
        view.Edit("<Nope />\n\na\n\nb");
        Assert.Empty(Log.Entries);

        view.Render(parameters => parameters.Add(v => v.Streaming, false));
        Assert.Single(Log.Entries);
    }

    private sealed class Parent : ComponentBase
    {
        [Parameter]
        public string? Source { get; set; }

        public List<MarkdownTree> Trees { get; } = [];

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            Assert.InRange(Trees.Count, 0, 10);
            var options = new MarkdownOptions();
            options.Plugins.Add(new CountingPlugin());
            builder.OpenComponent<MarkdownView>(0);
            builder.AddComponentParameter(1, nameof(MarkdownView.Source), Source);
            builder.AddComponentParameter(2, nameof(MarkdownView.Options), options);
            builder.AddComponentParameter(3, nameof(MarkdownView.OnParsed), EventCallback.Factory.Create<MarkdownTree>(this, Trees.Add));
            builder.CloseComponent();
        }
    }
}
