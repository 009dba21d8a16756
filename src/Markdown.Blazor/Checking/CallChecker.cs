using System.Diagnostics.CodeAnalysis;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Checking;

/// <summary>Reports an author's mistakes in a call, with the component's own type as the schema.</summary>
internal static class CallChecker
{
    public static bool Accepts(ComponentNode call, [NotNullWhen(true)] Registration? registration, PluginContext context)
    {
        if (registration is null)
        {
            context.Report(
                call.Span,
                DiagnosticCodes.UnknownTag,
                $"No component is registered as {Notice.Quote(call.Name)}.{context.SuggestComponent(call.Name)}");
            return false;
        }
        foreach (var rule in registration.Options.Rules)
        {
            // A custom rule may look at any child, so it waits until it can have them all.
            if (rule is CallRule.Custom && (call.IsUnfinished || !context.NeedWhole(call))) continue;
            if (rule.Check(call, registration.Options) is not { } reason) continue;
            context.Report(call.Span, DiagnosticCodes.RejectedCall, reason, DiagnosticSeverity.Error);
            return false;
        }
        return true;
    }

    /// <summary>The attributes that have somewhere to go and a value that fits. Those that join the call to its view are marked.</summary>
    /// <param name="call">The call.</param>
    /// <param name="registration">What it calls.</param>
    /// <param name="context">Takes the reports.</param>
    /// <param name="awaitsData">Whether it is checked again once it is bound.</param>
    public static ImmutableArray<NodeAttribute> KnownAttributes(
        ComponentNode call, Registration registration, PluginContext context, bool awaitsData = false)
    {
        var known = call.Attributes;
        for (int i = 0, removed = 0; i < call.Attributes.Length; i++)
        {
            var attribute = call.Attributes[i];
            var mayBeWired = context.Processor.Syntax.ReadsData && registration.Schema?.HasCallbacks == true && !attribute.IsUnreadable;
            var wire = mayBeWired ? Wiring.KindOf(attribute.Name, registration) : WireKind.None;
            var mistake = wire == WireKind.None
                ? FindMistake(call, attribute, registration, context.Processor.Components)
                : WiringChecker.FindMistake(call, attribute, wire, registration);

            var isValueStillToCome = awaitsData && !attribute.IsUnreadable && Placeholder.IsIn(attribute.Value);
            if (mistake is var (code, message) && !(isValueStillToCome && code == DiagnosticCodes.BadValue))
            {
                context.Report(call.Span, code, message);
                known = known.RemoveAt(i - removed++);
                continue;
            }
            if (wire != WireKind.None) known = known.SetItem(i - removed, attribute with { IsParameter = true });
            if (awaitsData && wire == WireKind.Action) WiringChecker.ReportAction(call, attribute, registration, context);
        }
        return known;
    }

    /// <summary>Reports what is missing. Children that the component cannot take follow it, so that no text is lost.</summary>
    public static Nodes Complete(ComponentNode call, Registration registration, PluginContext context)
    {
        var content = new CallContent(call, registration);
        foreach (var parameter in call.IsUnfinished ? [] : FindMissing(call, content, registration))
            context.Report(call.Span, DiagnosticCodes.MissingParameter, $"'{call.Name}' needs the parameter '{parameter.Name}'.");
        if (content.Children.IsEmpty || registration.TakesChildren) return [call];
        context.Report(
            call.Span,
            DiagnosticCodes.UnexpectedChildren,
            $"'{call.Name}' ({registration.Schema!.Type.Name}) has no ChildContent parameter. Its children are shown after it.");
        return
        [
            call with { Children = call.Children.RemoveRange(content.Children, ReferenceEqualityComparer.Instance) },
            .. content.Children,
        ];
    }

    public static IEnumerable<ParameterSchema> FindMissing(ComponentNode call, CallContent content, Registration registration) =>
        registration.Schema?.Parameters.Where(parameter => parameter.IsRequired && !IsGiven(parameter, call, content, registration)) ?? [];

    /// <summary>Code that only names a value of the parameter's type, as <c>@Size.Large</c> does, needs no running.</summary>
    private static bool IsConstant(NodeAttribute attribute, Registration registration) =>
        registration.FindParameter(attribute.Name) is { Kind: ParameterKind.Value, ItemType: null, Type.IsValueType: true } parameter
        && ValueConverter.TryConvert(attribute.Value, parameter, null, out _);

    private static bool IsGiven(ParameterSchema parameter, ComponentNode call, CallContent content, Registration registration) =>
        registration.Options.Fixed.ContainsKey(parameter.Name)
        || call.Attributes.Any(attribute => registration.FindParameter(attribute.Name) == parameter)
        || call.Attributes.Any(attribute => WiringChecker.Binds(attribute, parameter, registration))
        || registration.Options.Assets.Exists(asset => asset.Into == parameter.Name || asset.Derive is not null)
        || content.Parts.Any(part => part.Parameter == parameter.Name);

    public static (string Code, string Message)? FindMistake(
        ComponentNode call, NodeAttribute attribute, Registration registration, ComponentMap components)
    {
        var written = Notice.Quote(attribute.Name);
        if (attribute.IsUnreadable && !IsConstant(attribute, registration))
        {
            return (
                DiagnosticCodes.BadValue,
                $"The value {Notice.Quote(attribute.Value)} of {written} on '{call.Name}' is code, which is never run. Write a literal.");
        }
        if (registration.FindParameter(attribute.Name) is not { } parameter)
        {
            var name = registration.Options.NameFor(attribute.Name);
            if (registration.Schema is { Unmatched: null } schema && !registration.Options.IsAsset(attribute.Name))
            {
                var settable = schema.Parameters.Where(registration.MaySet).Select(candidate => candidate.Name);
                return (
                    DiagnosticCodes.UnknownParameter,
                    $"'{call.Name}' has no parameter {written}.{ComponentName.Suggest(attribute.Name, settable)}");
            }
            return registration.Options.Allows(name) && !registration.Options.Fixed.ContainsKey(name) ? null
                : (DiagnosticCodes.ForbiddenParameter, $"A document cannot set {written} on '{call.Name}'.");
        }
        if (!registration.MaySet(parameter))
            return (DiagnosticCodes.ForbiddenParameter, $"A document cannot set '{parameter.Name}' on '{call.Name}'.");
        if (parameter.Kind == ParameterKind.Fragment
            || ValueConverter.TryConvert(attribute.Value, parameter, components.JsonContext, out _))
        {
            return null;
        }
        return (DiagnosticCodes.BadValue,
            $"{Notice.Quote(attribute.Value)} is not a value for '{parameter.Name}' on '{call.Name}'. "
            + $"It takes {ValueConverter.Expected(parameter, components.JsonContext)}.");
    }
}
