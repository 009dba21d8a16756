using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Checking;

/// <summary>Reports an author's mistakes in the attributes that bind the state or name an action.</summary>
internal static class WiringChecker
{
    public static (string, string)? FindMistake(ComponentNode call, NodeAttribute attribute, WireKind wire, Registration registration)
    {
        var written = $"{Notice.Quote(attribute.Name)} on '{call.Name}'";
        if (wire == WireKind.Action && !Wiring.IsActionName(attribute.Value))
            return (DiagnosticCodes.ForbiddenParameter, $"A document can set {written} only to the name of an action.");
        if (wire != WireKind.Binding) return null;
        if (Wiring.KeyOf(attribute.Value).Length == 0) return (DataCodes.BadBinding, $"{written} needs a name in the state.");
        if (Wiring.FindPair(attribute.Name, registration) is not null) return null;
        return (DataCodes.BadBinding, $"{written} needs a parameter that a document may set, with a callback for its changes.");
    }

    /// <summary>Outside a view nothing tells whether the action exists.</summary>
    public static void ReportAction(ComponentNode call, NodeAttribute attribute, Registration registration, PluginContext context)
    {
        var parameter = registration.FindParameter(attribute.Name)!.Name;
        var message = $"'{parameter}' on '{call.Name}' is set only where a view offers the action {Notice.Quote(attribute.Value)}.";
        context.Report(call.Span, DiagnosticCodes.ForbiddenParameter, message, DiagnosticSeverity.Info);
    }

    /// <summary>Whether a diagnostic is one of <see cref="ReportAction"/>. A view reports the actions that it lacks instead.</summary>
    public static bool IsAboutAnyAction(MarkdownDiagnostic diagnostic) =>
        diagnostic is { Code: DiagnosticCodes.ForbiddenParameter, Severity: DiagnosticSeverity.Info };

    public static bool Binds(NodeAttribute attribute, ParameterSchema parameter, Registration registration) =>
        Wiring.KindOf(attribute, registration) == WireKind.Binding
        && Wiring.FindPair(attribute.Name, registration) is var (value, changed)
        && (parameter == value || parameter == changed);
}
