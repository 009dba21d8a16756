namespace MarkdownBlazor.Tests;

public sealed class ReasoningTests
{
    private const string Thought = "Wait, the **tide** turns:\n\n1. first\n  - then\n2. second\n\n```py\nx = 1\n```\n\n";

    private static readonly MarkdownOptions Chat = Settings.Bind("Preset=Chat");

    [Theory]
    [InlineData("<think>\n")]
    [InlineData("<think>Okay. ")]
    [InlineData("")]
    [InlineData("Short.\n</think>\n\n")]
    public void A_step_allocates_the_same_after_ten_times_the_text(string start) =>
        Assert.InRange(BytesPerStep(start, thoughts: 600) / BytesPerStep(start, thoughts: 60), 0, 1.5);

    [Fact]
    public void It_is_written_back_and_stored()
    {
        var processor = new MarkdownProcessor(Chat);
        var tree = processor.Parse("Weigh *both*.\n</think>\n\nTea.");

        Assert.Equal("<think>\nWeigh *both*.\n</think>\n\nTea.\n", tree.ToMarkdown());
        Assert.Equal(tree.ToHtml(), processor.From(tree.ToJson(), "json").ToTree().ToHtml());
    }

    [Fact]
    public void A_views_own_component_wins()
    {
        var components = new ComponentMap().Add("think", call => builder => builder.AddContent(0, $"({call.Node.Children.GetText()})"));
        using var view = new LiveView(Chat).With(nameof(MarkdownView.Components), components);

        Assert.Equal("(a)b", Dom.Text(Dom.Parse(view.Show("<think>a</think>b").Html)));
    }

    private static double BytesPerStep(string start, int thoughts)
    {
        var text = start + string.Concat(Enumerable.Repeat(Thought, thoughts));
        var steps = Enumerable.Range(0, 400).Select(step => text[..^(4 * (400 - step))]).ToArray();
        using var view = new LiveView(Chat);
        foreach (var step in steps[..100]) view.Show(step, streaming: true);

        var before = GC.GetAllocatedBytesForCurrentThread();
        foreach (var step in steps[100..]) view.Show(step, streaming: true);
        return (GC.GetAllocatedBytesForCurrentThread() - before) / 300.0;
    }
}
