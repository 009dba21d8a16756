using System.Collections.Immutable;

namespace MarkdownBlazor.Tests;

/// <summary>Counts the work of a step, which unlike its time is the same on every machine.</summary>
public sealed class StepCostTests
{
    [Theory]
    [InlineData("", "## Part #\n\nSome *text* and a [link](/#).\n\n")]
    [InlineData("Note[^a]\n\n[^a]: Text.\n\n", "Paragraph *#*.\n\n")]
    [InlineData("```js\n", "const value# = compute(#);\n")]
    [InlineData("", "- item *#*\n")]
    [InlineData("", "1. item *#*\n\n")]
    [InlineData("| a | b |\n|---|---|\n", "| **#** | text |\n")]
    public void A_streaming_step_does_not_grow_with_what_has_settled(string head, string row)
    {
        var (early, late) = (CostOfSteps(head, row, settled: 5_000), CostOfSteps(head, row, settled: 80_000));
        Assert.InRange(late.Transformed, 1, early.Transformed * 1.5);
        Assert.InRange(late.Frames, 1, early.Frames * 2);
        Assert.InRange(late.Sent, 1, early.Sent * 1.5);
    }

    [Fact]
    public void An_edit_transforms_and_sends_only_its_own_block()
    {
        var (counter, options) = Counting(PluginScope.Block);
        var text = Rows("## Part #\n\nText *#* here.\n\n", 20_000);
        using var view = new LiveView(options).Show(text);
        counter.Nodes = 0;

        // The first edit turns the block's markup into elements.
        Assert.Equal(["p", "Text ", "em", "400", "w here."], view.Show(text = text.Replace("*400* here", "*400*w here")).Sent);
        Assert.Equal(["x here."], view.Show(text = text.Replace("*400*w here", "*400*x here")).Sent);
        Assert.Equal(["p", "New."], view.Show(text.Replace("## Part 9\n", "New.\n\n## Part 9\n")).Sent);
        Assert.InRange(counter.Nodes, 1, 20);
    }

    [Fact]
    public void With_a_plugin_on_the_whole_document_unchanged_blocks_still_skip_rendering()
    {
        var text = Rows("Text *#* here.\n\n", 40_000);
        using var view = new LiveView(Counting(PluginScope.Document).Options).Show(text);
        var whole = view.FramesRendered;
        Assert.Equal(["p", "Text ", "em", "400", "x here."], view.Show(text.Replace("*400* here", "*400*x here")).Sent);
        Assert.InRange(view.FramesRendered, 1, whole / 20);
    }

    private static (long Transformed, long Frames, long Sent) CostOfSteps(string head, string row, int settled)
    {
        var (counter, options) = Counting(PluginScope.Element);
        var text = head + Rows(row, settled + 4_000);
        using var view = new LiveView(options);
        for (var end = 0; end <= settled; end += 250) view.Show(text[..end], streaming: true);

        var (frames, sent) = (0L, 0L);
        counter.Nodes = 0;
        for (var end = settled + 16; end < settled + 4_000; end += 16)
        {
            view.Show(text[..end], streaming: true);
            (frames, sent) = (frames + view.FramesRendered, sent + view.Sent.Sum(part => part.Length));
        }
        return (counter.Nodes, frames, sent);
    }

    private static string Rows(string row, int length) =>
        string.Concat(
            Enumerable.Range(0, (length / row.Length) + 1).Select(i => row.Replace("## ", "\0").Replace("#", $"{i}").Replace("\0", "## ")));

    private static (Counter Counter, MarkdownOptions Options) Counting(PluginScope scope)
    {
        var (counter, options) = (new Counter(scope), new MarkdownOptions());
        options.Plugins.Add(counter);
        return (counter, options);
    }

    private sealed class Counter(PluginScope scope) : MarkdownPlugin("counter", PluginStage.Compile, scope)
    {
        public long Nodes { get; set; }

        public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context)
        {
            Nodes += nodes.Descendants().Sum(node => 1 + (node is TextNode text ? text.Value.Length / 50 : 0));
            return nodes;
        }
    }
}
