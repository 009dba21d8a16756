using MarkdownBlazor.Writing.Json;
using static MarkdownBlazor.Tests.DataPage;

namespace MarkdownBlazor.Tests;

public sealed class DataCostTests
{
    [Fact]
    public void A_change_of_data_parses_nothing_and_sends_only_what_read_it()
    {
        var counter = new CountingPlugin(PluginScope.Node);
        var options = Options();
        options.Plugins.Add(counter);
        var filler = string.Concat(Enumerable.Repeat("Some *words* for {$other}.\n\n", 500));
        var source = $"{{$first}}\n\n{filler}:::if[$open]\nOpened\n:::\n\n{filler}{{$last}}";
        var data = Json("{'first':'a','other':'b','last':'c','open':false}");
        using var view = View(data, options).Show(source);
        var (parsed, frames) = (counter.Calls, view.FramesRendered);

        Assert.Empty(view.Show(source).Sent);
        (data["first"], data["last"], data["open"]) = ("A", "C", true);
        Assert.Equal(["A", "C", "Opened", "p"], view.Show(source).Sent.Where(sent => !sent.EndsWith('=')).Order(StringComparer.Ordinal));
        Assert.Equal(parsed, counter.Calls);
        Assert.InRange(view.FramesRendered, 1, frames / 4);
    }

    [Theory]
    [InlineData("{$row.name}")]
    [InlineData("<Chip>{$row.name}</Chip>")]
    public void Changing_one_of_many_rows_sends_that_row(string cell)
    {
        var rows = Enumerable.Range(0, 2_000).Select(id => new Dictionary<string, object?> { ["id"] = id, ["name"] = "old" }).ToList();
        var source = $":::each[$rows]{{as=row key=id}}\n| a | b |\n|---|---|\n| {{$row.id}} | {cell} |\n:::";
        using var view = View(new Dictionary<string, object?> { ["rows"] = rows }).Show(source);
        Assert.Equal(2_000, view.Html.AsSpan().Count(">old<"));

        rows[1_000]["name"] = "new";
        Assert.Equal(["new"], view.Show(source).Sent);
    }

    [Theory]
    [InlineData("", "MB003")]
    [InlineData("{$long}", "MB006")]
    public void Loops_within_loops_stop_at_a_limit(string body, string code)
    {
        var data = new Dictionary<string, object?> { ["list"] = Endless(), ["long"] = new string('x', 100_000) };
        var tree = Parse($":::each[$list]\n:::each[$list]\n:::each[$list]\n{body}\n:::\n:::\n:::\n\nAfter").Bind(data);
        Assert.Equal(code, Codes(tree));
        Assert.EndsWith("After", tree.ToPlainText());

        static IEnumerable<int> Endless()
        {
            while (true) yield return 1;
        }
    }
}
