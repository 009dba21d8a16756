using System.Buffers;
using MarkdownBlazor.Documents;

namespace MarkdownBlazor.Tests;

public sealed class RepairTests
{
    private static readonly MarkdownOptions Options = new MarkdownOptions().WithSamples();
    private static readonly SearchValues<char> Markers = SearchValues.Create("*`~=|[]{}<>#$\\:");

    [Theory]
    [InlineData("a **b", "<p>a <strong>b</strong></p>")]
    [InlineData("a **b*", "<p>a <strong>b</strong></p>")]
    [InlineData("a ***b** c", "<p>a <em><strong>b</strong> c</em></p>")]
    [InlineData("a ~~b ==c", "<p>a <del>b <mark>c</mark></del></p>")]
    [InlineData("a **b\n", "<p>a <strong>b</strong></p>")]
    [InlineData("a **b\n\n", "<p>a **b</p>")]
    [InlineData("次は**保存", "<p>次は<strong>保存</strong></p>")]
    [InlineData("snake_case about ~5", "<p>snake_case about ~5</p>")]
    [InlineData("a `b *c", "<p>a <code>b *c</code></p>")]
    [InlineData("a $x^2", "<p>a <span>x^2</span></p>")]
    [InlineData("it costs $5", "<p>it costs $5</p>")]
    [InlineData("$$\nx +", "<div>x +</div>")]
    [InlineData("a [b *c", "<p>a b <em>c</em></p>")]
    [InlineData("a [b](/c \"d", "<p>a b</p>")]
    [InlineData("take items[i]", "<p>take items[i]</p>")]
    [InlineData("as shown in [12]", "<p>as shown in [12]</p>")]
    [InlineData("in [0, 1) it", "<p>in [0, 1) it</p>")]
    [InlineData("a ![b", "<p>a</p>")]
    [InlineData("a <span cla", "<p>a</p>")]
    [InlineData("<div>a</di", "<div>a</div>")]
    [InlineData("a <!-- b", "<p>a</p>")]
    [InlineData("a *b*{.c", "<p>a <em>b</em></p>")]
    [InlineData("a :chip[b]{to", "<p>a</p>")]
    [InlineData("a [\\#!encr", "<p>a</p>")]
    [InlineData("a\n\n1", "<p>a</p>")]
    [InlineData("a\n\n```py", "<p>a</p>")]
    [InlineData("[a]\n\n[a]: https://exam", "<p>[a]</p>")]
    [InlineData("---\ntitle: a", "")]
    [InlineData("# a *b", "<h1>a <em>b</em></h1>")]
    [InlineData("<NoteBox>\n\na *b", "<aside data-c=\"note-box\"><p>a <em>b</em></p></aside>")]
    public void The_unfinished_end_shows_as_it_is_going_to_be(string text, string html) =>
        Assert.Equal(Dom.Canonical(html), Dom.Canonical(LiveView.HtmlOf(text, Options, streaming: true), idsFrom: html));

    [Theory]
    [InlineData("Some **bold**, *it*, ***both***, ~~gone~~, ==marked== and `code` here.")]
    [InlineData("See [the **guide**](https://example.org/a \"Title\") and ![pic](p.png){width=9} &amp; <kbd>x</kbd>.")]
    [InlineData("Steps\n\n1. one\n2. two\n   - [x] done\n\n> [!NOTE]\n> Quoted\n\n## Next {#n}\n\n---\n\nEnd")]
    [InlineData("Rain\n\n| City | Days |\n|:-----|-----:|\n| Oslo | `x` |\n| Rome | **y** |\n\nEnd")]
    [InlineData("Run\n\n```sh title=\"a\"\nls\n```\n\n$$\nx\n$$\n\nand \\(y\\) too")]
    [InlineData("A :chip[new]{tone=red} one\n\n::gauge{value=4}\n\n:::tip[Look]\nInside\n:::\n\nEnd")]
    [InlineData("<Card>\n<Header>Top</Header>\n\nBody <Chip Tone=\"a\">x</Chip>\n</Card>\n\n<NoteBox\n  Title=\"t\">\nText\n</NoteBox>\n\n<Gauge Value=\"1\" />")]
    [InlineData("<details>\n<summary>More</summary>\n\nText\n\n</details>\n\nEnd")]
    public void No_marker_flashes_and_nothing_is_reported_while_text_arrives(string text)
    {
        var document = new LiveDocument(new(Options));
        using var view = new LiveView(Options);
        for (var end = 1; end <= text.Length; end++)
        {
            var shown = Dom.Parse(view.Show(text[..end], streaming: true).Html).TextContent;
            Assert.True(!shown.AsSpan().ContainsAny(Markers), $"{Invariants.Literal(text[..end])} shows {Invariants.Literal(shown)}");
            document.Update(text[..end], isStreaming: true);
            Assert.Empty(document.Tree.Diagnostics);
        }
    }

    [Fact]
    public void Half_a_surrogate_pair_is_held_back_in_a_stream_only()
    {
        Assert.Equal("a", Dom.Parse(LiveView.HtmlOf("a \uD83D", streaming: true)).TextContent);
        Assert.Equal("a \uFFFD", Dom.Parse(LiveView.HtmlOf("a \uD83D")).TextContent);
    }

    [Fact]
    public void An_open_component_is_told_that_it_is_unfinished()
    {
        var options = new MarkdownOptions();
        options.Components.Add("probe", context => builder => builder.AddContent(0, $"{context.IsUnfinished}"));
        using var view = new LiveView(options);
        Assert.Equal("True", Shown("<probe>\n\na", streaming: true));
        Assert.Equal("False", Shown("<probe>\n\na\n</probe>", streaming: true));
        Assert.Equal("True", Shown(":::probe\na\n\n", streaming: true));
        Assert.Equal("False", Shown(":::probe\na\n\n", streaming: false));

        string Shown(string text, bool streaming) => Dom.Parse(view.Show(text, streaming).Html).TextContent.Trim();
    }
}
