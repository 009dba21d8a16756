using MarkdownBlazor.Tests.Host.Samples;
using Microsoft.AspNetCore.Components.Web;

namespace MarkdownBlazor.Tests.Host;

public sealed class CounterIsland : IHostSetup
{
    public void Configure(MarkdownOptions options) =>
        options.Components.Add<Counter>(configure: counter => counter.RenderMode = RenderMode.InteractiveServer);
}
