using MarkdownBlazor.Tests.Host.Islands;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Makes <c>Fold</c> an island, and registers the components that declare a mode themselves.</summary>
public abstract class IslandSetup(IComponentRenderMode mode) : IHostSetup
{
    public void Configure(MarkdownOptions options)
    {
        options.Mask.Enabled = true;
        options.Components
            .Add<Fold>(configure: fold =>
                fold.LabelTo(nameof(Fold.Title), ContentFormat.Markdown).Rename("caption", nameof(Fold.Title)).RenderMode = mode)
            .Add<ServerFold>()
            .Add<BrowserFold>()
            .Add("shout", context => builder => builder.AddContent(0, context.Attributes["text"].ToUpperInvariant()));
    }
}

public sealed class ServerIslands() : IslandSetup(RenderMode.InteractiveServer);

public sealed class WebAssemblyIslands() : IslandSetup(RenderMode.InteractiveWebAssembly);

public sealed class AutoIslands() : IslandSetup(RenderMode.InteractiveAuto);
