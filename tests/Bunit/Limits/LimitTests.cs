using System.Runtime.CompilerServices;
using MarkdownBlazor.Writing.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests;

public sealed class LimitTests
{
    public static TheoryData<string, string> Nestings => new()
    {
        { "> ", "" }, { "- ", "" }, { "[^a]: ", "" }, { "<div>", "</div>" }, { "<div>\n\n", "" }, { "*a ", " b*" }, { ":chip[", "]" },
        { ":::note\n", ":::\n" }, { "<NoteBox>\n", "</NoteBox>\n" }, { "<Chip>", "</Chip>" }, { "<div><Chip>\n", "" },
        { "<Card><Header>", "</Header></Card>" }, { "<slot name=\"a\">", "</slot>" },
    };

    [Theory]
    [MemberData(nameof(Nestings))]
    public void Past_the_depth_limit_only_that_block_degrades_and_a_small_stack_suffices(string opener, string closer)
    {
        var text = $"*Before*\n\n{Repeat(opener, 3_000)}deepest{Repeat(closer, 3_000)}";
        var options = new MarkdownOptions().WithSamples();
        var (tree, html) = OnSmallStack(() => (new MarkdownProcessor(options).Parse(text), LiveView.HtmlOf(text, options)));

        Assert.Contains("<em>Before</em>", html.Unmarked());
        Assert.Contains(tree.Diagnostics, diagnostic => diagnostic.Code is "MB002" or "MB007");
        if (!opener.StartsWith("[^", StringComparison.Ordinal)) Assert.Contains("deepest", html);
    }

    [Fact]
    public void The_block_after_one_that_is_too_deep_renders() =>
        Assert.EndsWith("<p><em>After</em></p>\n", new MarkdownProcessor().Parse($"{Repeat("> ", 500)}x\n\n*After*").ToHtml());

    [Fact]
    public void A_tree_made_in_code_cannot_overflow_the_stack()
    {
        MarkdownNode node = new TextNode("deepest");
        for (var i = 0; i < 100_000; i++) node = new ElementNode("blockquote", node);
        var tree = OnSmallStack(() => new MarkdownProcessor().Process([node]));
        Assert.Contains("deepest", tree.ToHtml());
        Assert.Contains(tree.Diagnostics, diagnostic => diagnostic.Code == "MB002");
    }

    [Fact]
    public void A_text_past_the_length_limit_gives_a_notice_and_the_view_recovers()
    {
        var options = Settings.Bind("Limits:MaxLength=10");
        using var view = new LiveView(options);
        Assert.Contains("too long", view.Show("0123456789a").Html);
        Assert.Equal("<div class=\"md-view\"><p>0123456789</p></div>", view.Show("0123456789").Html);
        Assert.StartsWith("(1,1): error MB001", Assert.Single(new MarkdownProcessor(options).Parse("0123456789a").Diagnostics).ToString());
    }

    [Fact]
    public void Components_past_their_limit_show_their_children_and_an_edit_frees_the_budget()
    {
        var options = Settings.Bind("Limits:MaxComponents=2").WithSamples();
        const string Two = "::chip[b]\n\n::chip[c]";
        using var view = new LiveView(options);
        var dom = Dom.Parse(view.Show($"::chip[a]\n\n{Two}").Html);
        Assert.Equal(["a", "b"], dom.QuerySelectorAll("[data-c]").Select(chip => chip.TextContent));
        Assert.Contains("c", dom.TextContent);
        Assert.Equal(["b", "c"], Dom.Parse(view.Show(Two).Html).QuerySelectorAll("[data-c]").Select(chip => chip.TextContent));
        Assert.StartsWith(
            "(5,1): error MB003",
            Assert.Single(new MarkdownProcessor(options).Parse($"::chip[a]\n\n{Two}").Diagnostics).ToString());
    }

    [Theory]
    [InlineData(3, 3, "Limits:MaxTableCells=8")]
    [InlineData(600, 600, "Limits:MaxTableCells=500000")]
    public void A_table_with_too_many_cells_or_too_much_padding_shows_as_text(int columns, int rows, string limit)
    {
        var tree = new MarkdownProcessor(Settings.Bind(limit))
            .Parse($"{Repeat("|a", columns)}\n{Repeat("|-", columns)}\n{Repeat("x\n", rows)}");
        Assert.StartsWith("<p class=\"md-plain\">|a|a", tree.ToHtml());
        Assert.Equal("MB004", Assert.Single(tree.Diagnostics).Code);
    }

    [Fact]
    public void Diagnostics_past_their_limit_become_one() =>
        Assert.Equal(
            ["MB011", "MB011", "MB005"],
            new MarkdownProcessor(Settings.Bind("Limits:MaxDiagnostics=2"))
                .Parse(Repeat("::nope\n\n", 9)).Diagnostics.Select(diagnostic => diagnostic.Code));

    [Fact]
    public void References_cannot_multiply_a_long_address()
    {
        var tree = new MarkdownProcessor(Settings.Bind("Limits:MaxGrowth=25000"))
            .Parse($"{Repeat("[a] ", 1_000)}\n\n[a]: /{Repeat("x", 10_000)}");
        Assert.Equal(2, Dom.Parse(tree.ToHtml()).QuerySelectorAll("a").Length);
        Assert.Equal("MB006", Assert.Single(tree.Diagnostics).Code);
    }

    [Fact]
    public void A_component_that_repeats_its_children_cannot_be_nested_into_millions_of_copies()
    {
        var options = Settings.Bind("Limits:MaxGrowth=1000", "Limits:MaxComponents=100");
        options.Components.Add("twice", context => builder =>
        {
            builder.AddContent(0, context.Children);
            builder.AddContent(1, context.Children);
        });
        Assert.Equal("xxxx", Dom.Parse(LiveView.HtmlOf("a :twice[:twice[x]]", options)).TextContent[2..]);
        Assert.InRange(LiveView.HtmlOf($"a {Repeat(":twice[", 40)}x{Repeat("]", 40)}", options).Length, 1, 1_000);
    }

    [Fact]
    public void Slots_cannot_multiply_a_long_value_or_hold_themselves_for_ever()
    {
        var slots = new Dictionary<string, object?>
        {
            ["long"] = Repeat("x", 10_000),
            ["self"] = new MarkdownProcessor().Parse("y <slot name=\"self\" />"),
        };
        using var view = new LiveView(Settings.Bind("Limits:MaxGrowth=30000", "Limits:MaxComponents=100"))
            .With(nameof(MarkdownView.Slots), slots);
        Assert.InRange(view.Show(Repeat("<slot name=\"long\" /> ", 90)).Html.Length, 30_000, 45_000);
        Assert.InRange(view.Show("<slot name=\"self\" />").Html.Count('y'), 1, 10);
    }

    [Theory]
    [InlineData("*a* b\n", "em")]
    [InlineData("bucket [0, 1) `c`\n", "code")]
    public void Paragraphs_that_Markdig_gives_up_on_render_whole(string line, string tag) =>
        Assert.Equal(3_000, Dom.Parse(new MarkdownProcessor().Parse(Repeat(line, 3_000)).ToHtml()).QuerySelectorAll(tag).Length);

    [Fact]
    public void A_disposed_view_keeps_nothing_alive()
    {
        using var services = new ServiceCollection()
            .AddMarkdownBlazor(options => options.WithSamples())
            .AddSingleton<NavigationManager, Navigation>()
            .BuildServiceProvider();
        var references = ShowAndDispose(services);
        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
        Assert.All(references, reference => Assert.False(reference.IsAlive));
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference[] ShowAndDispose(IServiceProvider services)
    {
        var (text, value, trees) = (
            Repeat("# A\n\n<Chip><slot name=\"s\" /></Chip> [a](#a)\n\n```js x\ny\n```\n\n", 3),
            new List<string> { "v" },
            new List<MarkdownTree>());
        using var view = new LiveView(null, services)
            .With(nameof(MarkdownView.Slots), new Dictionary<string, object?> { ["s"] = value })
            .With(nameof(MarkdownView.OnParsed), new EventCallback<MarkdownTree>(null, (Action<MarkdownTree>)trees.Add));
        view.Show(text);
        return [new(text), new(value), new(trees[0]), new(trees[0].Children[0])];
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    /// <summary>A thread-pool thread on Windows has 1 MB.</summary>
    private static T OnSmallStack<T>(Func<T> work)
    {
        var task = new Task<T>(work);
        var thread = new Thread(task.RunSynchronously, 1024 * 1024);
        thread.Start();
        thread.Join();
        return task.GetAwaiter().GetResult();
    }

    private sealed class Navigation : NavigationManager
    {
        public Navigation() => Initialize("http://localhost/", "http://localhost/page");
    }
}
