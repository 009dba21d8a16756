using MarkdownBlazor.Tests.Host.Samples;
using Microsoft.AspNetCore.Components.Web;

namespace MarkdownBlazor.Tests.Host;

public sealed class RememberedIslands : IHostSetup
{
    public void Configure(MarkdownOptions options) => options.Components
        .Add<Remembered>("OnServer", island => island.RenderMode = RenderMode.InteractiveServer)
        .Add<Remembered>("InBrowser", island => island.RenderMode = RenderMode.InteractiveWebAssembly);
}
