using MarkdownBlazor.Demo.Widgets;
using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Demo;

/// <summary>The components and extras that the demo's documents use, on the server and in the browser alike.</summary>
public static class DemoOptions
{
    public static void Configure(MarkdownOptions options) => AddComponents(options.UseHighlighting().UseMath().UseMermaid());

    public static void AddComponents(MarkdownOptions options)
    {
        options.Components
            .Add<Counter>()
            .Add<Chart>()
            .Add<Savings>()
            .Add<Badge>()
            .Add<Slider>()
            .Add<TextField>()
            .Add<ActionButton>()
            .Add<Tabs>()
            .Add<Alert>(configure: alert => alert.LabelTo(nameof(Alert.Title)))
            .Add<Tab>(configure: tab => tab.LabelTo(nameof(Tab.Title)))
            .Add<YouTube>("youtube", video => video
                .LabelTo(nameof(YouTube.Title))
                .Rename("id", nameof(YouTube.VideoId))
                .RequireForm(CallForm.Leaf)
                .Require("id", "A video needs its id, as in ::youtube[Title]{#id}."));
    }
}
