using MarkdownBlazor.Tests.Host.Samples;
using Microsoft.AspNetCore.Components.Web;

namespace MarkdownBlazor.Tests.Host;

/// <summary>A guard that admits nobody, and islands to put it in.</summary>
public sealed class GuardedIslands : IHostSetup
{
    public void Configure(MarkdownOptions options) => options.Components
        .Add("nobody", _ => builder => builder.AddContent(0, "Refused"), guard => guard.GuardsChildren = true)
        .Add<Alert>("OnServer", island => island.RenderMode = RenderMode.InteractiveServer)
        .Add<Alert>("InBrowser", island => island.RenderMode = RenderMode.InteractiveWebAssembly);
}
