using MarkdownBlazor.Binding;
using MarkdownBlazor.Checking;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>
/// The policy judged a shared tree's attributes by where its own registrations send them. A view's components may send
/// them elsewhere, such as to an address, so those are judged again.
/// </summary>
internal static class SwappedCall
{
    public static ImmutableArray<NodeAttribute> CheckedAttributes(Call call, RenderScope scope)
    {
        if (scope.Tree is not null || scope.View.GivenTree?.Processor.Components is not { } parsedWith) return call.Node.Attributes;
        var original = Call.Of(call.Node, parsedWith)?.Registration;
        if (original == call.Registration || original?.ParsesLike(call.Registration) == true) return call.Node.Attributes;

        var filter = new AttributeFilter(scope.Processor.Policy, call.Node, call.Registration, null);
        var judge = new ValueJudge(scope.Processor.Policy, call.Node, call.Registration);
        var kept = ImmutableArray.CreateBuilder<NodeAttribute>();
        foreach (var attribute in call.Node.Attributes)
        {
            if (!HasPassed(attribute, call, original))
            {
                if (filter.Check(attribute) is { } allowed) kept.Add(allowed);
            }
            else if (attribute.IsTrusted || judge.Judge(attribute.Name, attribute.Value) is null) kept.Add(attribute);
        }
        return kept.DrainToImmutable();
    }

    /// <summary>A second pass would show an address to the app's hook twice, and take the library's own classes away.</summary>
    private static bool HasPassed(NodeAttribute attribute, Call call, Registration? original)
    {
        var (before, after) = (AddressKindOf(attribute, original), AddressKindOf(attribute, call.Registration));
        return attribute.IsTrusted || (after is not null ? after == before
            : call.Node is ElementNode && !attribute.IsParameter && call.Registration.Options.NameFor(attribute.Name) == attribute.Name);
    }

    private static UrlKind? AddressKindOf(NodeAttribute attribute, Registration? registration) =>
        registration?.Options.IsAsset(attribute.Name) == true ? UrlKind.Image
        : registration?.FindParameter(attribute.Name) is { } parameter ? parameter.Address
        : attribute.Is("href") ? UrlKind.Link
        : attribute.Is("src") || attribute.Is("srcset") ? UrlKind.Image
        : registration is { Schema: null } ? ParameterSchema.AddressKindOf(registration.Options.NameFor(attribute.Name), typeof(string))
        : null;
}
