using CsCheck;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Tests;

public sealed class ReuseProperties
{
    private static readonly Gen<MarkdownOptions> Options = Gen.OneOf<MarkdownOptions>(
        (MarkdownOptions[])[.. Enumerable.Range(0, 12).Select(Documents.Everything), new MarkdownOptions().WithSamples(), WithCounter()]);

    [Fact]
    public void A_streamed_view_equals_a_new_one_at_every_step() =>
        Gen.Select(Documents.Any, Gen.Int[1, 12].Array[5], Options).Check(150, sample =>
        {
            var (text, steps, options) = sample;
            var step = 0;
            Invariants.LiveEqualsFresh(Invariants.Streamed(text, () => steps[step++ % steps.Length]), options);
        });

    [Fact]
    public void An_edited_view_equals_a_new_one_after_every_edit() =>
        Gen.Select(Documents.Any, Gen.Select(Documents.Edit, Gen.Int[0, 4]).Array[12], Options).Check(300, sample =>
        {
            var (text, edits, options) = sample;
            Invariants.LiveEqualsFresh([(text, false), .. edits.Select(edit => (text = edit.Item1.Apply(text), edit.Item2 == 0))], options);
        });

    [Fact]
    public void Nested_containers_equal_a_new_view_after_every_step_and_edit()
    {
        for (var seed = 0; seed < 70; seed++)
        {
            var options = NestedDocuments.Options[seed % NestedDocuments.Options.Length];
            var versions = NestedDocuments.Versions(NestedDocuments.Next(new(seed)), seed);
            Invariants.LiveEqualsFresh(versions, options, spacing: seed % 5 == 0 ? 24 : 1);
        }
    }

    [Theory]
    [InlineData("<Card>\n- [^n]: A note.\n\na[^n] b[^m]\n# Same\n")]
    [InlineData("::::card\n!!!\n    ```js\n    >\n    let a;\n    `x``\n    \n   x \n    \n    ::chip[leaf]\n")]
    [InlineData("a[^m]\n\n[^m]: outer\n\n    b\n\n    [^m]: inner\n\n    c\n\n    d\n")]
    [InlineData(":::note\na\n\n# Same\n\nb\n\nc\n\nd\n\n> e\n\nf\n")]
    [InlineData("> a\n>\n> b\n>\n> שלום\n>\n> c\n>\n> d\n>\n> e\n")]
    public void A_container_equals_a_new_one_as_it_grows_and_without_any_one_line(string text)
    {
        var lines = text.Split('\n');
        var edits = lines.SelectMany((_, i) => new[] { (string.Join('\n', [.. lines[..i], .. lines[(i + 1)..]]), false), (text, false) });
        foreach (var options in NestedDocuments.Options)
            Invariants.LiveEqualsFresh([.. Invariants.Streamed(text, () => 9), .. edits], options);
    }

    [Theory]
    [InlineData("[^n].\n\n[it]: /wt\n[^n]:", "[^n].\n\n[it\n[^n]:")]
    [InlineData("x[^1]\n\n[r]: r\n[^1]: a\n\nb", "x[^1]\n[r]: r\n[^1]: a\n\nb")]
    public void A_footnote_straight_after_a_link_definition_outlives_it(string before, string after) =>
        Invariants.LiveEqualsFresh([(before, false), (after, false), (before, false)], new());

    [Theory]
    [InlineData("k\n- |<\n# r")]
    [InlineData("2)\n   <x e=\"\">\n   ^\n<C\no")]
    public void A_stream_that_is_cut_back_equals_a_new_one(string text) =>
        Invariants.LiveEqualsFresh(
            Enumerable.Range(0, text.Length).SelectMany(end => new[] { (text, true), (text[..end], true) }),
            Settings.Bind("Preset=GitHub"));

    [Theory]
    [InlineData("", "- item *#*\n")]
    [InlineData("", "7. item #\n\n")]
    [InlineData("", "- [ ] item # <Chip>c</Chip>[^n]\n  - inner\n")]
    [InlineData("| a | b |\n|---|--:|\n", "| **#** | [a] |\n")]
    [InlineData("```js title=\"t\"\n", "let a# = 1;\n\n")]
    public void A_long_block_that_grows_equals_a_new_one_whatever_ends_it(string head, string row)
    {
        var block = "[a]: /a\n\n# Top\n\n"
            + head
            + string.Concat(Enumerable.Range(0, 1400 / row.Length).Select(i => row.Replace("#", $"{i}")));
        Gen.Select(Documents.Any, Gen.Bool, Options).Check(4, sample =>
        {
            var (end, isStreaming, options) = sample;
            var (text, step) = (block + end[..Math.Min(end.Length, 80)] + "\n" + row + row, 0);
            var versions = Invariants.Streamed(text, () => (step += step < block.Length - 200 ? 131 : 7) < block.Length - 200 ? 131 : 7);
            Invariants.LiveEqualsFresh(versions.Select(version => (version.Item1, version.Item2 && isStreaming)), options);
        });
    }

    private static MarkdownOptions WithCounter()
    {
        var options = new MarkdownOptions().WithSamples();
        options.Plugins.Add(new NodeCounter());
        return options;
    }

    private sealed class NodeCounter() : MarkdownPlugin("counter", PluginStage.Normalize, PluginScope.Document)
    {
        public override System.Collections.Immutable.ImmutableArray<MarkdownNode> Transform(
            System.Collections.Immutable.ImmutableArray<MarkdownNode> nodes, PluginContext context) =>
            nodes.Insert(0, new ElementNode("h1", new TextNode($"{nodes.Descendants().Count()} nodes")));
    }
}
