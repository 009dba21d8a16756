using System.Collections.Immutable;

namespace MarkdownBlazor.Tests;

public sealed class TableSpanTests
{
    [Theory]
    [InlineData(SecurityLevel.Safe)]
    [InlineData(SecurityLevel.Strict)]
    public void Spans_that_a_plugin_sets_render_without_padding_cells(SecurityLevel level)
    {
        var options = new MarkdownOptions { Security = { Level = level } };
        options.Plugins.Add(new SpanPlugin());

        var page = FeaturePage.Of("| a | b | c |\n|-|-|-|\n| big | gone | x |\n| gone | gone | y |", options);

        Assert.Equal(["big"], page.Texts("td[colspan='2'][rowspan='2']"));
        Assert.Equal([3, 2, 1], page.QuerySelectorAll("tr").Select(row => row.Children.Length));
    }

    [Fact]
    public void A_row_that_arrives_later_joins_the_cell_above()
    {
        using var view = new LiveView(Settings.Bind("Tables:Spans=true"));
        view.Show("| a | b |\n|-|-|\n| x | 1 |\n| ^ | 2 |\n", streaming: true)
            .Show("| a | b |\n|-|-|\n| x | 1 |\n| ^ | 2 |\n| ^ | 3 |\n", streaming: true);

        Assert.Equal(["x"], Dom.Parse(view.Html).Texts("td[rowspan='3']"));
    }

    private sealed class SpanPlugin() : MarkdownPlugin("spans", PluginStage.Compile, PluginScope.Block)
    {
        public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context) =>
            nodes.Rewrite<ElementNode>(Construct.TableCell, cell => cell.Children.GetText() switch
            {
                "big" => [cell.WithAttribute("colspan", "2").WithAttribute("rowspan", "2")],
                "gone" => [],
                _ => [cell],
            });
    }
}
