using Microsoft.AspNetCore.Components;
using static MarkdownBlazor.Tests.DataPage;

namespace MarkdownBlazor.Tests;

public sealed class ConditionTests
{
    private static readonly Dictionary<string, object?> Data =
        Json("{'yes':true,'no':false,'n':3,'zero':0,'s':'a]b','text':'12','day':'2031-05-06','list':[1,2],'none':null,"
            + "'u':{'admin':false}}");

    [Theory]
    [InlineData("$yes and not $no", true)]
    [InlineData("$no and $no or $yes", true)]
    [InlineData("$no and ($no or $yes)", false)]
    [InlineData("not $n == 4", true)]
    [InlineData("$n>=3 and $n<3.5 and $n != -1", true)]
    [InlineData("$s == 'a]b' and $s != \"c\"", true)]
    [InlineData("$text > 9", true)]
    [InlineData("$day < '2031-05-06T10:00:00'", true)]
    [InlineData("$list.count == 2 and $list[1] == 2", true)]
    [InlineData("$none == null and $u.missing == null", true)]
    [InlineData("$u.missing > 0 or $u.missing <= 0 or $s > 1", false)]
    [InlineData("$zero", true)]
    public void A_test_is_worked_out(string test, bool holds) =>
        Assert.Equal(holds ? "A" : "B", Words($":::if[{test}]\nA\n::else\nB\n:::", Data));

    [Theory]
    [InlineData(":::if[$yes\nHIDDEN\n::else\nHIDDEN\n:::")]
    [InlineData(":::if[$yes] and more\nHIDDEN\n:::")]
    [InlineData(":::if{$yes}\nHIDDEN\n:::")]
    [InlineData(":::if\nHIDDEN\n:::")]
    [InlineData(":::if[yes]\nHIDDEN\n:::")]
    [InlineData(":::if[$yes or $typo]\nHIDDEN\n::else\nHIDDEN\n:::")]
    [InlineData(":::if[$yes]\nHIDDEN\n::else[$n >\nHIDDEN\n:::")]
    [InlineData(":::if[$yes]\n> HIDDEN\n> ::else\n> HIDDEN\n:::")]
    [InlineData("::if[$yes]\nHIDDEN\n:::")]
    [InlineData(":::unless[$yes]\nHIDDEN\n:::")]
    [InlineData(":::else\nHIDDEN\n:::")]
    [InlineData(":::each[$n]\nHIDDEN\n::else\nHIDDEN\n:::")]
    [InlineData(":::each[$x in $list]\nHIDDEN\n:::")]
    [InlineData(":::each[$list]{as=\nHIDDEN\n:::")]
    [InlineData("- a\n  :::if[$no]\n- HIDDEN\n\nHIDDEN\n\n:::")]
    [InlineData("<div>\n:::if[$no]\nHIDDEN\n:::\n</div>")]
    public void What_cannot_be_read_shows_no_branch_and_is_reported(string condition)
    {
        var source = $"Before\n\n{condition}\n\nAfter";
        var tree = Parse(source).Bind(Data);
        Assert.Contains(tree.Diagnostics, diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
        Assert.Contains("After", tree.ToPlainText());
        Assert.DoesNotContain("HIDDEN", tree.ToJson() + Parse(source).ToHtml());

        using var view = View(Data);
        for (var end = 1; end <= source.Length; end++)
        {
            view.Show(source[..end], streaming: end < source.Length);
            Assert.Equal(Html(source[..end], end < source.Length), view.Html);
        }
        Assert.DoesNotContain("HIDDEN", view.Html);

        static string Html(string text, bool streaming)
        {
            using var fresh = View(Data);
            return fresh.Show(text, streaming).Html;
        }
    }

    [Fact]
    public void A_branch_that_is_not_taken_leaves_no_trace()
    {
        const string Source = """
            <Quoter>
            Intro

            :::if[$u.admin]
            ## Setup
            ## HIDDEN
            Pay[^a] <Gauge value="HIDDEN" /> ![HIDDEN](/HIDDEN.png)

            [^inner]: HIDDEN
            ::else
            Ask[^b]
            :::
            </Quoter>

            ## Setup

            Open[^inner]

            [^a]: HIDDEN
            [^b]: Shown.
            """;
        var options = Options();
        options.Components.Add("Quoter", call => builder =>
        {
            builder.AddContent(0, $"{call.Source} {call.Node.Children.GetText()}");
            builder.AddContent(1, $"{call.Tree.ToJson()} {call.Tree.GetSource(call.Node.Span)}");
            builder.AddContent(2, call.Children);
        });

        using var view = View(Data, options);
        for (var end = 1; end <= Source.Length; end++)
            Assert.DoesNotContain("HIDDEN", string.Concat(view.Show(Source[..end], streaming: end < Source.Length).Sent));
        Assert.Contains("Shown.", view.Html);

        var unbound = Parse(Source, options);
        var bound = unbound.Bind(Data);
        Assert.Equal(["setup"], bound.Outline.Select(entry => entry.Id));
        Assert.Equal(["setup"], unbound.Outline.Select(entry => entry.Id));
        Assert.DoesNotContain("HIDDEN", bound.ToHtml() + bound.ToJson() + bound.ToMarkdown() + bound.ToPlainText());
        Assert.DoesNotContain("HIDDEN", unbound.ToHtml() + unbound.ToPlainText() + unbound.WithoutGuards().ToJson());
    }

    [Fact]
    public void Ids_in_branches_and_repeats_are_unique_and_leave_the_others_alone()
    {
        var tree = Parse(":::if[$yes]\n# A\n# B\n:::\n\n:::each[$list]\n# Row {$item}\n:::\n\n# A").Bind(Data);
        var outline = tree.Outline.Select(entry => $"{entry.Id} {entry.Text}");
        Assert.Equal(["a-1 A", "b B", "row-item Row 1", "row-item-1 Row 2", "a A"], outline);
    }

    [Fact]
    public void A_loop_has_an_else_and_sees_the_loops_around_it()
    {
        const string Source = ":::each[$rows]{as=row}\n:::each[$row.cells]\n{$row.name}{$item}\n::else\n{$row.name} is empty\n:::\n:::";
        Assert.Equal("a1\n\na2\n\nb is empty", Words(Source, Json("{'rows':[{'name':'a','cells':[1,2]},{'name':'b','cells':[]}]}")));
    }

    [Fact]
    public void A_condition_can_hold_a_named_fragment()
    {
        var page = Dom.Parse(Html("<Card>\n\n:::if[$yes]\n<Header>Top</Header>\n:::\n\nBody\n\n</Card>", Data));
        Assert.Equal("Top", page.QuerySelector("[data-c=card-header]")!.TextContent);
    }

    [Fact]
    public void The_app_gets_the_tree_again_when_the_outline_changes_and_not_for_other_values()
    {
        var outlines = new List<string>();
        var data = Json("{'title':'A','body':'x'}");
        var onParsed = new EventCallback<MarkdownTree>(null, (MarkdownTree tree) => outlines.Add(tree.Outline[0].Text));
        using var view = View(data).With(nameof(MarkdownView.OnParsed), onParsed);

        foreach (var (name, value) in new[] { ("body", "x"), ("body", "y"), ("title", "B") })
        {
            data[name] = value;
            view.Show("# {$title}\n\n{$body}");
        }
        Assert.Equal(["A", "B"], outlines);
        Assert.Contains(">y<", view.Html);
    }
}
