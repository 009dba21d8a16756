using System.Collections.Immutable;

namespace MarkdownBlazor.Tests;

/// <summary>Counts the work of a change inside containers, which unlike its time is the same on every machine.</summary>
public sealed class NestedCostTests
{
    private const string Mixed = "## Step @\n\nThe tide at **pier @** has [a height](/@).\n\n- Moon\n- Sun\n\n```py\nh(@)\n```\n\n";
    private const int Short = 4_000, Long = 40_000;

    /// <summary>What opens the containers, what starts each line in them, and what they repeat.</summary>
    public static TheoryData<string, string, string> Shapes { get; } = new()
    {
        { "<NoteBox Title=\"t\">\n", "", Mixed },
        { "Here it is: <NoteBox>\n", "", Mixed },
        { "<NoteBox>First words\n\n", "", Mixed },
        { "<div>\n<NoteBox>\n", "", Mixed },
        { "<NoteBox>\n", "", "Text @ <Chip>with a call</Chip>, and a List<Gauge> of them.\n\n<Card>First\n\nLast</Card>\n\n" },
        { "<Card>\n  <NoteBox>\n", "    ", Mixed },
        { "<Card>\n<Header>\n", "", Mixed },
        { "<Card>\n", "", "<Gauge Value=\"@\" />\n" },
        { "<Card>\n", "", "<NoteBox>\nText @.\n</NoteBox>\n" },
        { ":::note\n", "", Mixed },
        { ":::unknown\n", "", Mixed },
        { "<think>\n", "", Mixed },
        { "<details>\n<summary>More</summary>\n\n", "", Mixed },
        { "!!!\n", "    ", Mixed },
        { "", "> ", Mixed },
        { "> [!NOTE]\n", "> ", Mixed },
        { "[^n]: Note.\n\n:::note\nFirst[^n]\n\n", "", "## Same\n\nText @.\n\n" },
        { "1. Plan\n\n", "   ", Mixed },
        { "- Ports\n", "  ", "- pier *@*\n" },
        { "1. Run:\n\n   ```py\n", "   ", "print(height(@))\n" },
        { "<NoteBox>\n| a | b |\n|---|---|\n", "", "| **@** | `c` |\n" },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_streaming_step_costs_the_same_at_any_length(string head, string prefix, string unit)
    {
        var text = Repeat(head, prefix, unit, Long + 1_000);
        AssertFlat(length => Steps(text, length), isStreaming: true);
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Typing_in_the_middle_costs_the_same_at_any_length(string head, string prefix, string unit) => AssertFlat(
        length =>
        {
            var text = Repeat(head, prefix, unit, length);
            var at = text.IndexOf("20", StringComparison.Ordinal);
            return Enumerable.Range(0, 20).Select(typed => text.Insert(at, new string('0', typed % 5)));
        },
        isStreaming: false);

    [Theory]
    [InlineData("<think>\n")]
    [InlineData("<NoteBox>\n")]
    public void A_step_in_a_models_answer_costs_the_same_at_any_length(string head)
    {
        var text = Repeat(head, "", Mixed, Long + 1_000);
        AssertFlat(length => Steps(text, length), isStreaming: true, MarkdownPreset.Chat);
    }

    [Fact]
    public void The_first_edit_in_a_long_component_transforms_a_small_part_of_it()
    {
        var (counter, text) = (new Counter(), Repeat("<NoteBox>\n", "", Mixed, 200_000) + "</NoteBox>\n");
        using var view = new LiveView(OptionsWith(counter)).Show(text);
        var whole = counter.Nodes;

        var sent = view.Show(text.Replace("pier 900** has", "pier 900**x has")).Sent;
        Assert.Equal(["x has "], sent.Where(part => !part.EndsWith('=')));
        Assert.InRange(counter.Nodes - whole, 1, whole / 10);
    }

    private static IEnumerable<string> Steps(string text, int from) => Enumerable.Range(0, 50).Select(step => text[..(from + (step * 16))]);

    private static void AssertFlat(Func<int, IEnumerable<string>> versionsAt, bool isStreaming, MarkdownPreset preset = default)
    {
        var early = Measure([.. versionsAt(Short)], isStreaming, preset);
        var late = Measure([.. versionsAt(Long)], isStreaming, preset);
        Assert.InRange(late.Frames, 1, early.Frames * 3);
        Assert.InRange(late.Transformed, 1, early.Transformed * 1.5);
        Assert.InRange(late.Allocated, 1, early.Allocated * 2);
    }

    /// <summary>The first steps let the view settle.</summary>
    private static (long Transformed, long Frames, long Allocated) Measure(string[] versions, bool isStreaming, MarkdownPreset preset)
    {
        var counter = new Counter();
        using var view = new LiveView(OptionsWith(counter, preset));
        foreach (var text in versions[..10]) view.Show(text, isStreaming);

        var (transformed, frames, allocated) = (counter.Nodes, 0L, GC.GetAllocatedBytesForCurrentThread());
        foreach (var text in versions[10..]) frames += view.Show(text, isStreaming).FramesRendered;
        return (counter.Nodes - transformed, frames, GC.GetAllocatedBytesForCurrentThread() - allocated);
    }

    private static string Repeat(string head, string prefix, string unit, int length)
    {
        var lines = string.Concat(unit.Split('\n')[..^1].Select(line => $"{prefix}{line}\n"));
        return head + string.Concat(Enumerable.Range(0, length / lines.Length).Select(i => lines.Replace("@", $"{i}")));
    }

    private static MarkdownOptions OptionsWith(Counter counter, MarkdownPreset preset = default)
    {
        var options = new MarkdownOptions { Preset = preset }.WithSamples();
        options.Plugins.Add(counter).Add(new IndentedNotePlugin());
        return options;
    }

    private sealed class Counter() : MarkdownPlugin("counter", PluginStage.Compile, PluginScope.Node)
    {
        public long Nodes { get; private set; }

        public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context)
        {
            Nodes += nodes.Descendants().Sum(node => 1 + (node is TextNode text ? text.Value.Length / 50 : 0));
            return nodes;
        }
    }
}
