using Microsoft.AspNetCore.Components.Authorization;
using MudBlazor;
using MudBlazor.Services;

namespace MarkdownBlazor.Tests.Host;

/// <summary>MudBlazor's components and <c>AuthorizeView</c>, with no settings. The page gets the library's theme and script.</summary>
public sealed class MudBlazorSetup : IHostSetup
{
    public void AddServices(IServiceCollection services) => services.AddMudServices();

    public void Configure(MarkdownOptions options) => options.Components
        .Add<MudAlert>().Add<MudButton>().Add<MudButtonGroup>().Add<MudLink>().Add<MudText>().Add<MudPaper>()
        .Add<MudTabs>().Add<MudTabPanel>()
        .Add<MudList<string>>("MudList").Add<MudListItem<string>>("MudListItem")
        .Add<MudBreadcrumbs>(configure: trail => trail.Set("Items", new List<BreadcrumbItem> { new("Home", "/a"), new("Tides", "/b") }))
        .Add<MudTextField<string>>().Add<MudNumericField<int>>().Add<MudCheckBox<bool>>()
        .Add<MudTides>()
        .Add<AuthorizeView>();
}
