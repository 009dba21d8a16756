using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using MarkdownBlazor.Documents;
using MarkdownBlazor.Rendering.Layouts;
using MarkdownBlazor.Rendering.View;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Rendering.Islands;

/// <summary>The root of an interactive island: a small view of one call, which it gets as text.</summary>
internal sealed class Island : ComponentBase, IDisposable
{
    private PageLocation _location = null!;
    private RenderScope _scope = null!;
    private Layout _layout = Layout.Empty;
    private string? _unpacked;

    /// <summary>An encoded <see cref="IslandParcel"/>.</summary>
    [Parameter]
    public string Parcel { get; set; } = "";

    [Inject]
    private IServiceProvider Services { get; set; } = null!;

    public static void Report(ILogger logger, SourcePosition position, string message) =>
        ViewLog.Diagnostic(logger, new(DiagnosticCodes.IslandIsStatic, DiagnosticSeverity.Warning, position, message));

    public void Dispose() => _location?.Dispose();

    /// <summary>The browser finds this type by name, also in an app whose own code never renders a view.</summary>
    [ModuleInitializer]
    [DynamicDependency(DynamicallyAccessedMemberTypes.All, typeof(Island))]
    [SuppressMessage("Usage", "CA2255", Justification = "It runs nothing, and is the one root that trimming keeps with the assembly.")]
    internal static void KeepWhenTrimmed()
    {
    }

    protected override void OnInitialized() => _location = new(Services, () => _ = InvokeAsync(() =>
    {
        _scope = _scope with { Addresses = _scope.Addresses with { Page = _location.Page } };
        StateHasChanged();
    }));

    protected override void OnParametersSet()
    {
        if (Parcel == _unpacked) return;
        var parcel = IslandParcel.Decode(_unpacked = Parcel);
        var logger = ViewLog.From(Services);
        var processor = FindProcessor(parcel, logger);

        // Spans do not travel, so everything in the island reports the place of its call.
        var span = new SourceSpan(new(0) { StoredPosition = parcel.Position }, 0, 0);
        var nodes = Nodes.Empty.Add(parcel.Call).Rewrite<ParentNode>(node => [node with { Span = span }]);
        var view = new ViewState(Services, logger, static _ => Task.CompletedTask)
        {
            GivenTree = new(processor, nodes, new(new LiveDocument(processor).Source, []), static () => []),
        };
        _scope = new(view, processor, processor.Components, new(parcel.IdPrefix, parcel.BaseUrl, _location.Page), TicksTasks: false)
        {
            IsMixed = true,
        };
        _layout = _scope.Reconciler.Update(_layout, nodes);
    }

    protected override void BuildRenderTree(RenderTreeBuilder builder) => NodeRenderer.Render(builder, _layout, _scope);

    /// <summary>A component that this side lacks shows as its children, unless it is a guard.</summary>
    private MarkdownProcessor FindProcessor(IslandParcel parcel, ILogger logger)
    {
        var isKnown = parcel.Profile == "" || Services.GetServices<ProfileName>().Any(profile => profile.Name == parcel.Profile);
        var processor = Profiles.Find(Services.GetService<Profiles>(), isKnown && parcel.Profile != "" ? parcel.Profile : null);
        if (parcel.Level is { } level && (!isKnown || level != processor.Options.Security.Level))
        {
            Report(
                logger,
                parcel.Position,
                $"'{parcel.Call.Name}' cannot start, because the browser does not have its view's options. "
                + "Make the same AddMarkdownBlazor calls in the client project.");
            return processor.ForView([], isInline: false);
        }

        var (shared, own) = (isKnown ? processor.Components : [], new ComponentMap());
        foreach (var carried in parcel.Registrations)
        {
            if ((carried.IsShared && shared.FindExact(carried.Name) is not null) || carried.TryAddTo(own)) continue;
            Report(
                logger,
                parcel.Position,
                $"'{carried.Name}' cannot start, because the browser does not have it. "
                + "Register it with AddMarkdownBlazor in the client project.");
        }
        return processor.ForView(shared.Overlay(own), isInline: false);
    }
}
