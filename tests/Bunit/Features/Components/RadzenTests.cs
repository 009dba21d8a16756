using Bunit;
using Radzen;
using Radzen.Blazor;

namespace MarkdownBlazor.Tests;

/// <summary>A library that knows nothing of Markdown works as it is.</summary>
public class RadzenTests : ViewContext
{
    public RadzenTests()
    {
        JSInterop.Mode = JSRuntimeMode.Loose;
        Services.AddRadzenComponents();
        Options.Components.Add<RadzenAlert>().Add<RadzenBadge>("badge").Add<RadzenCard>().Add<RadzenTabs>().Add<RadzenTabsItem>()
            .Add<RadzenLink>(configure: link => link.Address(nameof(RadzenLink.Path)));
    }

    [Fact]
    public void Enums_and_markdown_children_reach_the_components()
    {
        var view = Show("""
            <RadzenCard Variant="Variant.Outlined" title="Plan">
              <RadzenAlert alert-style="warning" Shade="Lighter" AllowClose="false">
                Mind the **gap** :badge[new]{badge-style=success is-pill}
              </RadzenAlert>
            </RadzenCard>
            """);

        Assert.Empty(Log.Entries);
        Assert.Equal("Plan", view.Find(".rz-card.rz-variant-outlined").GetAttribute("title"));
        Assert.Equal("gap", view.Find(".rz-card .rz-alert.rz-warning.rz-shade-lighter strong").TextContent);
        Assert.Equal("new", view.Find(".rz-alert .rz-badge-success.rz-badge-pill").TextContent.Trim());
    }

    [Fact]
    public void Tabs_find_their_items_and_keep_the_choice_under_an_edit()
    {
        const string Tabs = """
            <RadzenTabs>
              <Tabs>
                <RadzenTabsItem Text="One">*first*</RadzenTabsItem>
                <RadzenTabsItem Text="Two">*second*</RadzenTabsItem>
              </Tabs>
            </RadzenTabs>
            """;
        var view = Show(Tabs);
        Assert.Equal("first", view.Find("em").TextContent);

        view.FindAll("[role=tab]")[1].Click();
        view.Edit("# Above\n\n" + Tabs);

        Assert.Equal("second", view.Find("em").TextContent);
        Assert.Empty(Log.Entries);
    }

    [Fact]
    public void An_address_under_another_name_passes_the_policy()
    {
        var view = Show("<RadzenLink Path='/a' Text=a /> <RadzenLink Path='javascript:x' Text=b />");
        Assert.Equal(["/a", ""], view.FindAll("a").Select(link => link.GetAttribute("href") ?? ""));
    }
}
