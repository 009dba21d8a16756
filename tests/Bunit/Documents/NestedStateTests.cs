using System.Collections.Immutable;
using MarkdownBlazor.Writing.Json;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests;

/// <summary>What folding must not change for the app's components, rules and plugins.</summary>
public sealed class NestedStateTests
{
    private const int Probes = 60;

    [Theory]
    [InlineData("<Probe Id=\"outer\">\n", "", "</Probe>\n")]
    [InlineData(":::note\n", "", ":::\n")]
    [InlineData("<details>\n\n", "", "</details>\n")]
    [InlineData("", "> ", "")]
    [InlineData("1. Plan\n\n", "   ", "")]
    public void Each_component_is_made_once_through_a_stream_its_end_and_edits(string head, string prefix, string end)
    {
        var (made, text) = (new List<string>(), Text(head, prefix) + end + "\nAfter.");
        using var view = new LiveView(WithProbe(made));
        for (var length = 0; length < text.Length; length += 23) view.Show(text[..length], streaming: true);
        view.Show(text);
        view.Show(text = text.Replace("Words 30.", $"New.\n{prefix}\n{prefix}Words 30."));
        view.Show(text = text.Replace("Words 9.", "Other words."));
        view.Show(text = $"Before.\n\n{text}");

        Assert.Equal(Enumerable.Range(0, Probes).Select(id => $"{id}"), made.Where(id => id != "outer"));
        Assert.Equal(made.Distinct(), made);
        Assert.Equal(LiveView.HtmlOf(text, WithProbe([])), view.Html);
    }

    [Fact]
    public void The_end_of_a_stream_sends_no_finished_block_again()
    {
        var text = Text("<Probe Id=\"outer\">\n", "");
        using var view = new LiveView(WithProbe([]));
        for (var length = 0; length < text.Length; length += 23) view.Show(text[..length], streaming: true);
        view.Show(text, streaming: true);

        Assert.DoesNotContain(view.Show(text + "</Probe>").Sent, sent => sent.Contains("Words", StringComparison.Ordinal));
    }

    [Fact]
    public void A_component_its_rule_and_a_plugin_of_the_scope_Element_each_get_all_children()
    {
        var (nodeCounts, ruleCounts, plugin) = (new List<int>(), new List<int>(), new CallReader());
        var (options, withPlugin) = (WithProbe([]), WithProbe([]));
        options.Components.Add(
            "Outer",
            call => Note(nodeCounts, call.Node, call.Children),
            outer => outer.Reject(call => Note<string?>(ruleCounts, call, null)));
        withPlugin.Components.Add("Outer", call => call.Children);
        withPlugin.Plugins.Add(plugin);

        var text = Text("<Outer>\n", "");
        foreach (var used in new[] { options, withPlugin })
        {
            using var view = new LiveView(used);
            for (var length = 0; length < text.Length; length += 23) view.Show(text[..length], streaming: true);
            nodeCounts.Clear();
            plugin.Counts.Clear();
            view.Show(text, streaming: true).Show(text + "</Outer>").Show(text.Replace("Words 30.", "Others.") + "</Outer>");
            Assert.Equal([Probes, Probes, Probes], used == options ? nodeCounts : plugin.Counts);
        }
        Assert.Equal([Probes, Probes], ruleCounts);
    }

    private static T Note<T>(List<int> counts, ParentNode call, T result)
    {
        counts.Add(call.Children.OfType<ComponentNode>().Count());
        return result;
    }

    private static string Text(string head, string prefix) => head + string.Concat(
        Enumerable.Range(0, Probes).Select(id => $"{prefix}Words {id}.\n{prefix}\n{prefix}<Probe Id=\"{id}\" />\n{prefix}\n"));

    private static MarkdownOptions WithProbe(List<string> made)
    {
        var options = new MarkdownOptions();
        options.Components.Add<Probe>("probe", probe => probe.Set(nameof(Probe.Made), made));
        return options;
    }

    internal sealed class Probe : ComponentBase
    {
        [Parameter]
        public string Id { get; set; } = "";

        [Parameter]
        public List<string> Made { get; set; } = [];

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        private string FirstId { get; set; } = "";

        protected override void OnInitialized() => Made.Add(FirstId = Id);

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.AddContent(0, FirstId);
            builder.AddContent(1, ChildContent);
        }
    }

    private sealed class CallReader() : MarkdownPlugin("calls", PluginStage.Compile, PluginScope.Element)
    {
        public List<int> Counts { get; } = [];

        public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context) =>
            nodes is [ComponentNode call, ..] ? Note(Counts, call, nodes) : nodes;
    }
}
