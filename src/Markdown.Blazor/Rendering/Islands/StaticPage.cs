using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.RenderTree;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Rendering.Islands;

/// <summary>The response that an endpoint is rendering, which is the only place where islands can start.</summary>
/// <remarks>
/// The library also runs in browsers and cannot reference the server's assemblies, so it finds two of their public types by name.
/// </remarks>
internal sealed class StaticPage
{
    /// <summary>All Server components of a page start with one message of at most 32 KB. The rest of it is for the app's own.</summary>
    public const int CircuitBudget = 24 * 1024;

    /// <summary>What Blazor adds to each parcel in that message: type names, keys and a signature.</summary>
    private const int MarkerSize = 1100;

    private static readonly Type? Prerenderer = OperatingSystem.IsBrowser() ? null
        : Type.GetType("Microsoft.AspNetCore.Components.Endpoints.IComponentPrerenderer, Microsoft.AspNetCore.Components.Endpoints");

    private static readonly ConditionalWeakTable<object, StaticPage> Pages = [];

    private readonly Dictionary<object, int> _reserved = [];
    private readonly bool _hasServer, _hasWebAssembly;
    private int _total;

    private StaticPage(IServiceProvider services) =>
        (_hasServer, _hasWebAssembly) =
            (IsAdded(RenderMode.InteractiveServer, services), IsAdded(RenderMode.InteractiveWebAssembly, services));

    /// <summary>Returns null under any other renderer, even an <c>HtmlRenderer</c> that shares the request's services.</summary>
    [SuppressMessage("Usage", "BL0006", Justification = "Only the dispatcher is read.")]
    public static StaticPage? Find(IServiceProvider services)
    {
        if (OperatingSystem.IsBrowser()) return null;

        try
        {
            var renderer = Prerenderer is null ? null : services.GetService(Prerenderer) as Renderer;
            return renderer?.Dispatcher.CheckAccess() == true ? Pages.GetValue(renderer, _ => new(services)) : null;
        }
        catch (InvalidOperationException)
        {
            // The app's root services refuse to make what belongs to a request.
            return null;
        }
    }

    /// <summary>Blazor fails the request for a mode that the app lacks, where no error boundary can catch it.</summary>
    public bool Supports(IComponentRenderMode mode) => mode switch
    {
        InteractiveServerRenderMode => _hasServer,
        InteractiveWebAssemblyRenderMode => _hasWebAssembly,
        InteractiveAutoRenderMode => _hasServer && _hasWebAssembly,
        _ => false,
    };

    /// <summary>Takes an island's room in the circuit's first message, in place of what its owner took before.</summary>
    public bool TryReserve(object owner, IComponentRenderMode mode, string parcel)
    {
        if (_reserved.Remove(owner, out var before)) _total -= before;
        if (mode is InteractiveWebAssemblyRenderMode) return true;

        // Blazor puts the parcel in base64 again, and an Auto marker holds a copy for each side.
        var size = (MarkerSize + (parcel.Length * 4L / 3)) * (mode is InteractiveAutoRenderMode ? 2 : 1);
        if (_total + size > CircuitBudget) return false;
        _total += _reserved[owner] = (int)size;
        return true;
    }

    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "The services are of a reference type.")]
    private static bool IsAdded(IComponentRenderMode mode, IServiceProvider services)
    {
        var provider = Type.GetType(
            "Microsoft.AspNetCore.Components.Endpoints.Infrastructure.RenderModeEndpointProvider, "
            + "Microsoft.AspNetCore.Components.Endpoints");
        return provider?.GetMethod("Supports") is not { } supports
            || services.GetServices(provider).Any(added => supports.Invoke(added, [mode]) is true);
    }
}
