using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Rendering.Hosting;
using MarkdownBlazor.Rendering.View;
using MarkdownBlazor.Tree;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Rendering.Islands;

/// <summary>Packs a call for the other side of a render-mode boundary, or says what keeps it from crossing.</summary>
/// <param name="scope">What the call renders under on its page.</param>
/// <param name="reachesBrowser">Whether the other side may be WebAssembly, which has its own assemblies and options.</param>
internal sealed class IslandPacker(RenderScope scope, bool reachesBrowser)
{
    private static readonly ConditionalWeakTable<Assembly, object> ServerOnly = [];

    private readonly (string Name, ComponentMap Components)? _profile = FindProfile(scope);
    private readonly List<CarriedRegistration> _carried = [];

    public bool TryPack(ParentNode node, [NotNullWhen(true)] out IslandParcel? parcel, [NotNullWhen(false)] out string? obstacle)
    {
        parcel = null;

        // A Server island's parameters are encrypted. Any other's are in the page for all to read.
        if (reachesBrowser && FoldNode.Expand(node).Holds.Overlaps(ConstructSet.Guard))
        {
            obstacle = "a guard's children would be sent to every reader. Put the guard around the island, or use Interactive Server";
            return false;
        }

        var content = new IslandContent(node, scope);
        var needsPolicy = content.Calls.Exists(call => AppliesPolicy(call.Registration));
        obstacle = content.BlockingSlot is { } slot ? $"the value of the slot '{slot}' is not text"
            : needsPolicy && _profile is null
                ? "it needs the view's options, and only those of AddMarkdownBlazor can be found again. Use a Profile"
            : content.Calls.GroupBy(call => call.Registration)
                .Select(calls => Carry(calls.Key, [.. calls]))
                .FirstOrDefault(found => found is not null)
            ?? (node.Construct == Construct.Encrypted ? CarryUncalled() : null);
        parcel = obstacle is not null ? null
            : new(
                content.Node,
                scope.GetPosition(node.Span),
                _profile?.Name,
                needsPolicy ? scope.Options.Security.Level : null,
                scope.Addresses.IdPrefix,
                scope.Addresses.BaseUrl,
                _carried);
        return parcel is not null;
    }

    /// <summary>It goes by the options and not by the view's parameter, so that a tree from a profile's processor is found too.</summary>
    private static (string, ComponentMap)? FindProfile(RenderScope scope)
    {
        var services = scope.View.Services;
        var profiles = services.GetService<Profiles>();
        foreach (var name in services.GetServices<ProfileName>().Select(profile => profile.Name).Prepend(null).Prepend(scope.View.Profile))
        {
            if (Profiles.Find(profiles, name) is var processor
                && (processor.Options == scope.Options || processor.Options.SameAs(scope.Options)))
            {
                return (name ?? "", processor.Components);
            }
        }
        return null;
    }

    /// <summary>
    /// Attributes have passed the policy already. What a context checks, and a label that becomes an address or a style, have not.
    /// </summary>
    private static bool AppliesPolicy(Registration registration) => registration.Schema is not { ReadsContext: false } schema
        || ComponentMap.IsForCodeBlocks(registration.Name)
        || new[] { registration.Options.Label, registration.Options.Caption }.Any(target =>
            target?.Parameter is { } name
            && (schema.Find(name)?.Address is not null || name.EndsWith("Style", StringComparison.OrdinalIgnoreCase)));

    [UnconditionalSuppressMessage(
        "Trimming",
        "IL2026",
        Justification = "It runs on a server. If a reference were trimmed, the island would report the type on arrival.")]
    private static bool IsServerOnly(Assembly assembly) =>
        ServerOnly.GetValue(assembly, static assembly => Array.Exists(assembly.GetReferencedAssemblies(), static reference =>
            reference.Name is "Microsoft.AspNetCore"
                or "Microsoft.AspNetCore.Components.Endpoints"
                or "Microsoft.AspNetCore.Components.Server")) is true;

    private bool IsShared(Registration registration) =>
        _profile?.Components.FindExact(registration.Name) is { } shared && (shared == registration || shared.SameAs(registration));

    private string? Carry(Registration registration, Call[] calls)
    {
        if (reachesBrowser && registration.Schema?.Type is { } type && IsServerOnly(type.Assembly))
            return $"{type.Name} is in {type.Assembly.GetName().Name}, which the browser does not load. Move it to the client project";
        if (calls.Any(LosesJsonValue))
            return $"'{registration.Name}' reads JSON with a JsonContext that is not the one in AddMarkdownBlazor";

        // The browser may not have the server's registration. Values that were fixed for the server are still not sent to it.
        var isShared = IsShared(registration);
        var described = isShared && (!reachesBrowser || registration.Options.Fixed.Count > 0) ? null
            : CarriedRegistration.Describe(
                registration, isShared, calls.SelectMany(call => call.Node.Attributes).Select(attribute => attribute.Name));
        if (described is null && !isShared) return HoldsCode(registration);
        _carried.Add(described ?? CarriedRegistration.ByName(registration));
        return null;
    }

    /// <summary>An encrypted text is parsed in the island, and may call anything that the view knows.</summary>
    private string? CarryUncalled() =>
        scope.Components.Select(name => scope.Components.FindExact(name)!).Where(registration => !IsShared(registration))
            .Select(registration => registration.Options.Rules.Count > 0 ? HoldsCode(registration)
                : _carried.Exists(carried => carried.Name == registration.Name) ? null
                : Carry(registration, []))
            .FirstOrDefault(found => found is not null);

    private static string HoldsCode(Registration registration) =>
        $"the registration of '{registration.Name}' holds a function, a rule, an asset or a fixed value that cannot be sent as text. "
        + "Move it to AddMarkdownBlazor";

    private bool LosesJsonValue(Call call) =>
        scope.Components.JsonContext is { } own && own != _profile?.Components.JsonContext && call.Node.Attributes.Any(attribute =>
            call.Registration.FindParameter(attribute.Name) is { Kind: ParameterKind.Value } parameter
            && ValueConverter.TryConvert(attribute.Value, parameter, own, out _)
            && !ValueConverter.TryConvert(attribute.Value, parameter, _profile?.Components.JsonContext, out _));
}
