using Radzen;
using Radzen.Blazor;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Radzen's components, with no settings. The page gets the library's theme and script.</summary>
public sealed class RadzenSetup : IHostSetup
{
    public void AddServices(IServiceCollection services) => services.AddRadzenComponents();

    public void Configure(MarkdownOptions options) => options.Components
        .Add<RadzenButton>().Add<RadzenLink>().Add<RadzenText>().Add<RadzenCard>()
        .Add<RadzenTabs>().Add<RadzenTabsItem>()
        .Add<RadzenPanelMenu>().Add<RadzenPanelMenuItem>()
        .Add<RadzenTides>();
}
