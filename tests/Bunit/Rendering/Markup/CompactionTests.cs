using System.Collections.Immutable;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

public sealed class CompactionTests
{
    [Theory]
    [InlineData("# A\n\nb *c* & `<d>`", "<h1 id=\"a\">A</h1>", "<p>b <em>c</em> &amp; <code>&lt;d&gt;</code></p>")]
    [InlineData("> - a\n> - b\n>   - c", "<li>a</li>", "<li>c</li>")]
    [InlineData("<details><summary>s</summary>\n\na\n\n</details>", "<p>a</p>")]
    [InlineData("- [ ] a\n- b", "<li>b</li>")]
    [InlineData("<table><tr><td>a</td></tr><tr><td><p>b</p></td></tr></table>", "<tr><td>a</td></tr>", "<p>b</p>")]
    public void The_innermost_finished_blocks_are_markup(string source, params string[] markup)
    {
        using var view = new LiveView().Show(source);
        Assert.Equal(markup, view.SentMarkup);
    }

    [Fact]
    public void Nothing_that_is_streamed_is_markup()
    {
        using var view = new LiveView();
        Assert.Empty(view.Show("a\n\n- b\n- c\n\nd", streaming: true).SentMarkup);
        Assert.Empty(view.Show("a\n\n- b\n- c\n\nd\n\n" + string.Concat(Enumerable.Repeat("more\n\n", 50))).SentMarkup);
    }

    [Theory]
    [InlineData("")]
    [InlineData("> ")]
    public void No_change_sends_a_neighbour_again(string container)
    {
        List<string> blocks = [.. Enumerable.Range(0, 400).Select(i => $"kept {i}")];
        using var view = new LiveView(new MarkdownOptions().WithSamples()).Show(Text());
        var random = new Random(1);
        for (var i = 0; i < 200; i++)
        {
            // A component on its own line brings a text node, which has no key either.
            var at = random.Next(30);
            if (i % 4 == 0) blocks.RemoveAt(at);
            else if (i % 4 == 1) blocks[at] = "changed";
            else blocks.Insert(at, i % 4 == 2 ? "<Chip />" : "new");
            Assert.DoesNotContain(view.Show(Text()).Sent, part => part.Contains("kept", StringComparison.Ordinal));
        }

        string Text() => container + string.Join($"\n{container}\n{container}", blocks);
    }

    [Fact]
    public void Blocks_between_two_distant_changes_stay()
    {
        var kept = string.Concat(Enumerable.Range(0, 300).Select(i => $"kept {i}\n\n"));
        using var view = new LiveView().Show($"a\n\n{kept}z");
        Assert.Equal(["<p>b</p>", "<p>c</p>", "<p>y</p>"], view.Show($"b\n\nc\n\n{kept}y").Sent);
    }

    [Fact]
    public void Markup_follows_the_views_ids_and_base()
    {
        using var view = new LiveView().Show("# A\n\n[x=\"#y\"](#a) ![i](i.png?a&b \"<t>\")");
        view.With(nameof(MarkdownView.IdPrefix), "p\"").With(nameof(MarkdownView.BaseUrl), "/docs/");
        Assert.Equal(
            [
                "<h1 id=\"p&quot;a\">A</h1>",
                "<p><a href=\"#p&quot;a\">x=\"#y\"</a> "
                    + "<img src=\"/docs/i.png?a&amp;b\" alt=\"i\" title=\"&lt;t&gt;\" loading=\"lazy\"></p>",
            ],
            view.Show("# A\n\n[x=\"#y\"](#a) ![i](i.png?a&b \"<t>\")").SentMarkup);
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void An_override_that_comes_later_reaches_into_markup(bool hasTree)
    {
        const string Source = "> - a *b*\n\n*c*";
        var source = hasTree ? null : Source;
        var tree = hasTree ? new MarkdownProcessor().Parse(Source) : null;
        using var view = new LiveView().With(nameof(MarkdownView.Tree), tree).Show(source);

        var components = new ComponentMap().Add("em", context => builder => builder.AddContent(0, $"[{context.Source}]"));
        Assert.Equal("a [*b*][*c*]", Dom.Parse(view.With(nameof(MarkdownView.Components), components).Show(source).Html).TextContent);
    }

    [Fact]
    public void A_view_lets_go_of_its_nodes_and_makes_them_again_for_a_late_reader()
    {
        const string Source = "# A\n\n# A\n\n- b *c*";
        var (watcher, options) = (new Watcher(), new MarkdownOptions());
        options.Plugins.Add(watcher);
        using var view = new LiveView(options).Show(Source);
        GC.Collect();
        Assert.Equal([false, false, false], watcher.Seen.Select(node => node.IsAlive));

        MarkdownTree? tree = null;
        view.With(nameof(MarkdownView.OnParsed), new EventCallback<MarkdownTree>(null, (MarkdownTree parsed) => { tree = parsed; }));
        Assert.Equal(["p", "d"], view.Show($"{Source}\n\nd").Sent);
        Assert.Equal(new MarkdownProcessor().Parse($"{Source}\n\nd").ToJson(), tree!.ToJson());
    }

    [Fact]
    public void A_released_block_follows_a_change_above_it()
    {
        var filler = string.Concat(Enumerable.Repeat("text\n\n", 20));
        using var view = new LiveView().Show($"{filler}# A\n\n{filler}");
        Assert.Equal(["a", "a-1"], Dom.Parse(view.Show($"# A\n\n{filler}# A\n\n{filler}").Html).QuerySelectorAll("h1").Select(h => h.Id));
    }

    [Fact]
    public void The_views_of_a_tree_share_its_markup()
    {
        var tree = new MarkdownProcessor().Parse("a *b*");
        using var first = new LiveView().With(nameof(MarkdownView.Tree), tree).Show(null);
        using var second = new LiveView().With(nameof(MarkdownView.Tree), tree).Show(null);
        Assert.Same(Assert.Single(first.SentMarkup), Assert.Single(second.SentMarkup));
    }

    private sealed class Watcher() : MarkdownPlugin("watcher", PluginStage.Finalize, PluginScope.Element)
    {
        public List<WeakReference> Seen { get; } = [];

        public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context)
        {
            Seen.AddRange(nodes.Select(node => new WeakReference(node)));
            return nodes;
        }
    }
}
