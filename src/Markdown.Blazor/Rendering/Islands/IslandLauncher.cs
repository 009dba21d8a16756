using MarkdownBlazor.Rendering.Hosting;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;

namespace MarkdownBlazor.Rendering.Islands;

/// <summary>Starts one call as an island, where its page is static and it can cross.</summary>
internal sealed class IslandLauncher
{
    private string? _reported;

    /// <summary>Returns null if the call is to render in place.</summary>
    public RenderFragment? TryLaunch(ParentNode node, Call call, IComponentRenderMode mode, RenderScope scope)
    {
        // The first test lets the trimmer drop all that packs an island from a WebAssembly app.
        if (OperatingSystem.IsBrowser()) return null;
        if (scope.View.StaticPage is not { } page) return null;
        if (!page.Supports(mode)) return StayStatic($"the app has not added the components for {mode.GetType().Name}");

        var readsFromPage = call.Registration.Schema?.Type.IsDefined(typeof(ReadsBlockFromPageAttribute), inherit: false) == true;
        var ciphertext = readsFromPage && node is ElementNode { Construct: Construct.Encrypted } block ? block : null;
        var packer = new IslandPacker(scope, reachesBrowser: mode is not InteractiveServerRenderMode);
        if (!packer.TryPack(ciphertext is null ? node : ciphertext with { Children = [] }, out var parcel, out var obstacle))
            return StayStatic(obstacle);

        var encoded = parcel.Encode();
        if (!page.TryReserve(this, mode, encoded))
        {
            return StayStatic(
                $"the page's Server islands would need more than {StaticPage.CircuitBudget / 1024} KB to start. Use fewer or smaller ones, "
                + "or WebAssembly");
        }

        RenderFragment island = builder =>
        {
            builder.OpenComponent<Island>(0);
            builder.AddComponentParameter(1, nameof(Island.Parcel), encoded);
            builder.AddComponentRenderMode(mode);
            builder.CloseComponent();
            if (ciphertext is not null) builder.AddContent(2, inner => NodeRenderer.RenderElement(inner, ciphertext, null, null, scope));
        };
        return scope.IsInParagraph ? Enclosed(island) : island;

        RenderFragment? StayStatic(string reason)
        {
            if (reason != _reported)
            {
                Island.Report(
                    scope.View.Logger,
                    scope.GetPosition(node.Span),
                    $"'{call.Registration.Name}' is shown without interactivity, because {_reported = reason}.");
            }
            return null;
        }
    }

    /// <summary>
    /// A browser ends a paragraph at a block inside it, which would part the island's two markers and keep the whole page from
    /// starting. It does not look past an <c>object</c>, and one without data shows its content as a <c>span</c> would.
    /// </summary>
    private static RenderFragment Enclosed(RenderFragment island) => builder =>
    {
        builder.OpenElement(0, "object");
        builder.AddContent(1, island);
        builder.CloseElement();
    };
}
