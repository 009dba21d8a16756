using MarkdownBlazor.Checking;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>A tree may meet other registrations than it was checked with: a view's own, or those on the other side of an island.</summary>
internal static class GuardedCall
{
    /// <summary>Whether a guard is involved that cannot run here. That is logged.</summary>
    public static bool IsWithheld(ParentNode node, Call? call, RenderScope scope)
    {
        if (FindFault(node, call, scope) is not { } fault) return false;
        var message = GuardRules.Describe(node, fault);
        ViewLog.Diagnostic(scope.View.Logger, new(GuardRules.Withheld, DiagnosticSeverity.Error, scope.GetPosition(node.Span), message));
        return true;
    }

    private static string? FindFault(ParentNode node, Call? found, RenderScope scope)
    {
        if (found is not { Registration.Options.GuardsChildren: true, Node: ComponentNode written } call)
            return node.IsGuard ? "It is a guard, and no guard is registered under its name here." : null;
        if (!node.IsGuard) return "The tree was not parsed with it as a guard, and may have lost its attributes.";

        return GuardRules.FindFault(written, call.Registration, scope.Components)
            ?? (SwappedCall.CheckedAttributes(call, scope).Length < written.Attributes.Length ? GuardRules.RefusedAttribute : null);
    }
}
