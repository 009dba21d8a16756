using System.Text.Json;
using Bunit;
using MarkdownBlazor.Tests.Widgets;

namespace MarkdownBlazor.Tests;

public sealed class CitationTests : ViewContext
{
    private static readonly Citation Tides = new("Tides <b>", "https://sea.example/tides", "Twice a *day*.");
    private static readonly Citation Moon = new("Moon", "/moon");

    public CitationTests() => Options.Preset = MarkdownPreset.Chat;

    [Theory]
    [InlineData("Twice[1].", "Twice(1).")]
    [InlineData("Twice [1][2] or [1, 2] or [2,1]", "Twice (1)(2) or (1)(2) or (2)(1)")]
    [InlineData("[3] [1, 9] [0, 1] [1,] [1 2] [1,000] [99999999999]", "[3] (1)[9] [0, 1] [1,] [1 2] [1,000] [99999999999]")]
    [InlineData("\\[1] &amp; [1]", "[1] & (1)")]
    [InlineData("`a[1]` $a_{[1]}$ [see [1]](/x)", "a[1] a_{[1]} see [1]")]
    [InlineData("> a\n> **b[2]** [1]", "a b(2) (1)")]
    [InlineData("| a[1] |\n|-|\n| [2] |", "a(1)(2)")]
    [InlineData("It worked![1]", "It worked!(1)")]
    public void Numbers_with_a_source_become_citations(string source, string expected) => Assert.Equal(expected, Read(source, Tides, Moon));

    [Theory]
    [InlineData("Tides turn.¦ Then they rest.", "Tides turn.(1) Then they rest.")]
    [InlineData("One.\r\n\r\nTwo.\r\n¦\r\nThree.", "One.Two.(1)Three.")]
    [InlineData("\uFEFFA \\* b &amp; c.¦ D.", "A * b & c.(1) D.")]
    [InlineData("> One.\n> Two.¦ Three.", "One. Two.(1) Three.")]
    [InlineData("A **bold**¦ word", "A bold(1) word")]
    [InlineData("A [li¦nk](/x) and `code`", "A link(1) and code")]
    [InlineData("- a\n  - b¦\n- c", "a b(1)c")]
    [InlineData("| h |\n|-|\n| a |¦\n| b |", "ha(1)b")]
    [InlineData("```\nx¦y\n```\n\nz", "xy (1)z")]
    [InlineData("Cited¦ [1] already", "Cited (1) already")]
    public void A_range_is_cited_at_its_end(string marked, string expected)
    {
        var citation = Tides with { Ranges = [new(0, marked.IndexOf('¦')), new(0, 9_999)] };

        Assert.Equal(expected.Replace(" ", ""), Read(marked.Replace("¦", ""), citation).Replace(" ", ""));
    }

    [Fact]
    public void Sources_at_one_place_keep_their_order() => Assert.Equal(
        "A.(1)(7) B.(1)(7)",
        Read("A. B.", Tides with { Ranges = [new(0, 2), new(3, 5)] }, Moon with { Number = 7, Ranges = [new(0, 2), new(3, 5)] }));

    [Fact]
    public void A_citation_is_a_named_link_with_a_preview_in_plain_text()
    {
        var view = Show("Twice[1]", view => view.Add(v => v.Citations, [Tides]));

        var link = view.Find("sup.md-citation > a");
        Assert.Equal(Tides.Url, link.GetAttribute("href"));
        Assert.Equal("Source 1: Tides <b>", link.GetAttribute("aria-label"));
        var lines = view.FindAll(".md-citation-preview > *").Select(line => line.TextContent);
        Assert.Equal(["Tides <b>", "sea.example", "Twice a *day*."], lines);
    }

    [Fact]
    public void An_address_passes_the_policy_once_and_a_refused_one_keeps_its_preview()
    {
        Options.Security.RewriteUrl = url => url.Url + "?out";

        var view = Show("[1][2]", view => view.Add(v => v.Citations, [Moon, new("Bad", "javascript:alert(1)")]));

        Assert.Equal("/moon?out", Assert.Single(view.FindAll("a")).GetAttribute("href"));
        Assert.Equal("Source 2: Bad", view.Find(".md-citation > [tabindex='0']").GetAttribute("aria-label"));
        Assert.DoesNotContain("javascript", view.Markup, StringComparison.Ordinal);
    }

    [Fact]
    public void The_app_can_replace_the_component()
    {
        Options.Components.Add(ComponentMap.Citation, call => builder =>
            builder.AddContent(0, $"<{call.Attributes["number"]} {call.Attributes["title"]} {call.Attributes["url"]}>"));

        Assert.Equal("a<2 Moon /moon>", Show("a[2]", view => view.Add(v => v.Citations, [Tides, Moon])).Root().TextContent.Trim());
    }

    [Fact]
    public async Task Late_sources_keep_components_and_equal_ones_parse_nothing()
    {
        Options.Components.Add<Clicker>();
        var parses = 0;
        var view = Show("<Clicker />\n\nTwice[1]", view => view.Add(v => v.OnParsed, _ => parses++));
        await view.Find("button").ClickAsync(new());

        view.Render(parameters => parameters.Add(v => v.Citations, [Tides]));
        var before = parses;
        view.Render(parameters => parameters.Add(v => v.Citations, [Tides with { }]));

        Assert.Equal("Clicks 1", view.Find("button").TextContent);
        Assert.Single(view.FindAll(".md-citation"));
        Assert.Equal(before, parses);
    }

    [Fact]
    public void A_stream_equals_a_fresh_view_at_every_step()
    {
        var text = $"Tides turn[1].\n\n{string.Concat(Enumerable.Repeat("- an item that cites the moon [1, 2]\n", 12))}\nThe end.";
        foreach (var moon in new[] { Moon, Moon with { Ranges = [new(0, 5), new(20, 100)] } })
        {
            Citation[] citations = [Tides, moon];
            using var live = new LiveView(Options).With(nameof(MarkdownView.Citations), citations);
            for (var length = 1; length <= text.Length; length++)
            {
                using var fresh = new LiveView(Options).With(nameof(MarkdownView.Citations), citations);
                Assert.Equal(fresh.Show(text[..length], streaming: true).Html, live.Show(text[..length], streaming: true).Html);
            }
        }
    }

    [Fact]
    public void A_stored_answer_exports_with_its_citations()
    {
        var stored = JsonSerializer.Serialize<Citation[]>([Tides with { Ranges = [new(0, 5)] }]);

        var tree = new MarkdownProcessor(Options)
            .ParseAnswer("Tides **tur", isTruncated: true, JsonSerializer.Deserialize<Citation[]>(stored));

        Assert.NotNull(Dom.Parse(tree.ToHtml()).QuerySelector("sup.md-citation + strong"));
        Assert.Throws<InvalidOperationException>(() =>
            Render<MarkdownView>(view => view.Add(v => v.Tree, tree).Add(v => v.Citations, [Moon])));
    }

    private string Read(string source, params Citation[] citations)
    {
        var page = Dom.Parse(Show(source, view => view.Add(v => v.Citations, citations)).Markup);
        foreach (var marker in page.QuerySelectorAll(".md-citation")) marker.TextContent = $"({marker.FirstElementChild!.TextContent})";
        return page.TextContent.Trim().Replace('\n', ' ');
    }
}
