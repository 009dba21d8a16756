using System.Text;

namespace MarkdownBlazor.Tests;

public sealed class ExampleSyntaxTests
{
    private const string Text = """
        See [[Home page]] and *[[Tides]]*.

        !!! note
            One [[Link]].

            !!! tip
                - deep

            > Quoted

        After, but \[[not]] this.

        """;

    private static readonly MarkdownOptions Options = WithExamples();
    private static readonly MarkdownProcessor Processor = new(Options);

    public static TheoryData<string, string> Shapes => new()
    {
        { "", "!!! note\n    The tide at [[Pier {0}]] rises.\n\nSee [[Table {0}]].\n\n" },
        { "!!! note\n", "    The tide at [[Pier {0}]] rises.\n\n    - Moon {0}\n\n" },
    };

    [Fact]
    public void Both_are_read()
    {
        var tree = Processor.Parse(Text);

        Assert.Contains("See <a href=\"wiki/Home%20page\">Home page</a>", tree.ToHtml());
        Assert.Contains("<div class=\"md-note-tip\"><ul><li>deep</li></ul></div><blockquote>", tree.ToHtml());
        Assert.Contains("<p>After, but [[not]] this.</p>", tree.ToHtml());
        Assert.Equal(new(3, 1), tree.GetPosition(tree.Children[1].Span));
    }

    [Fact]
    public void Each_step_of_a_stream_equals_a_fresh_render_and_shows_no_marker()
    {
        var text = Text[..Text.IndexOf("After", StringComparison.Ordinal)];
        using var view = new LiveView(Options);
        for (var length = 0; length <= text.Length; length++)
        {
            var html = view.Show(text[..length], streaming: true).Html;

            Assert.Equal(LiveView.HtmlOf(text[..length], Options, streaming: true), html);
            Assert.False(html.AsSpan().ContainsAny('!', '[', ']'), html);
        }

        Assert.Equal(LiveView.HtmlOf(text, Options), view.Show(text).Html);
    }

    [Fact]
    public void Each_edit_equals_a_fresh_render()
    {
        using var view = new LiveView(Options);
        for (var at = 0; at < Text.Length; at++)
        {
            view.Show(Text);
            Assert.Equal(LiveView.HtmlOf(Text.Remove(at, 1), Options), view.Show(Text.Remove(at, 1)).Html);
        }
    }

    [Theory]
    [MemberData(nameof(Shapes))]
    public void A_step_allocates_about_the_same_at_5_KB_and_at_100_KB(string start, string part)
    {
        var text = new StringBuilder(start);
        for (var i = 0; text.Length < 110_000; i++) text.Append(part.Replace("{0}", $"{i}"));

        var early = BytesOfSteps(text.ToString(), 5_000);
        var late = BytesOfSteps(text.ToString(), 100_000);

        Assert.InRange(late, 1, early * 2);
    }

    [Fact]
    public void Both_are_written_back_as_they_were_read_also_from_JSON()
    {
        var tree = Processor.Parse(Text);
        var stored = Processor.From(tree.ToJson(), "json").ToTree();

        Assert.Equal(Text, tree.ToMarkdown());
        Assert.Equal(Text, stored.ToMarkdown());
        Assert.Equal(tree.ToHtml(), stored.ToHtml());
        Assert.Empty(stored.Diagnostics);
    }

    private static MarkdownOptions WithExamples()
    {
        var options = new MarkdownOptions();
        options.Plugins.Add(new NotePlugin()).Add(new WikiLinkPlugin());
        return options;
    }

    private static long BytesOfSteps(string text, int from)
    {
        const int Step = 16, Settling = 16, Measured = 64;
        using var view = new LiveView(Options);
        var total = 0L;
        for (var step = -Settling; step < Measured; step++)
        {
            var source = text[..(from + (step * Step))];
            var before = GC.GetAllocatedBytesForCurrentThread();
            view.Show(source, streaming: true);
            if (step >= 0) total += GC.GetAllocatedBytesForCurrentThread() - before;
        }

        return total;
    }
}
