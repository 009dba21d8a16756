using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Binding;

/// <summary>Tells what an author meant as a guard, also where it calls none: it must then show nothing instead of its children.</summary>
internal static class GuardNames
{
    /// <summary>An author relies on Blazor's own guard whether or not the app has registered it.</summary>
    private const string BlazorGuard = "AuthorizeView";

    public static ConstructSet Candidates { get; } = ConstructSet.Of(Construct.Component, Construct.Directive, Construct.RawHtml);

    /// <summary>The registration that a node is going to call, before the plugins have made it a call.</summary>
    public static Registration? FindTarget(ParentNode node, ComponentMap components) => node switch
    {
        ComponentNode call => components.Resolve(call),
        DirectiveNode => components.FindCall(node.Name),
        _ when IsForeignTag(node) && ShortcodeName(node) is { } name => components.FindCall(name),
        _ => null,
    };

    public static bool IsMeantAsGuard(ParentNode node, ComponentMap components)
    {
        if (node.IsGuard) return true;
        if (FindTarget(node, components) is { } target) return target.Options.GuardsChildren;
        if (node is not (ComponentNode or DirectiveNode) && !IsForeignTag(node)) return false;

        return components.FallbackCall?.Options.GuardsChildren == true
            || Resembles(node.Name, components)
            || (node is ElementNode && ShortcodeName(node) is { } name && Resembles(name, components));
    }

    private static bool IsForeignTag(ParentNode node) =>
        node is ElementNode { Construct: Construct.RawHtml } element && !element.Tag.Has(TagTraits.Html);

    private static string? ShortcodeName(ParentNode tag) => tag.Attributes.FirstOrDefault(attribute => attribute.Is("name")).Value;

    /// <summary>Whether an unknown name is a misspelt guard's, or that of a fragment which has strayed from its guard.</summary>
    public static bool Resembles(string name, ComponentMap components, bool withFragments = true)
    {
        if (ComponentName.Comparer.Equals(name, BlazorGuard)) return true;
        if (!components.HasGuards) return false;

        var nearest = ComponentName.FindNearest(name, components.Calls.Select(call => call.Name));
        var guards = components.Calls.Where(call => call.Options.GuardsChildren);
        return guards.Any(guard => guard.Name == nearest || (withFragments && HasOwnFragment(guard, name)));
    }

    private static bool HasOwnFragment(Registration guard, string name) =>
        guard.FindFragment(name) is { Name: not ComponentSchema.ChildContent };
}
