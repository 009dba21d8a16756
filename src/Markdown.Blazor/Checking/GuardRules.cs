using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Checking;

/// <summary>
/// A guard runs only with all that its author wrote. Most guards are laxer without an attribute, as <c>AuthorizeView</c> is without its
/// roles, so what would cost another call one attribute costs a guard the call.
/// </summary>
internal static class GuardRules
{
    public const string Withheld = "MB026";

    public const string RefusedAttribute = "The policy refuses one of its values.";

    public static string Describe(ParentNode guard, string fault) => $"{Notice.Quote(guard.Name)} and its children are not shown. {fault}";

    public static void Report(ParentNode guard, string fault, PluginContext context) =>
        context.Report(guard.Span, Withheld, Describe(guard, fault), DiagnosticSeverity.Error);

    public static void ReportUncalled(ParentNode node, PluginContext context) =>
        Report(node, $"It is written like a guard or its fragment, and calls none.{context.SuggestComponent(node.Name)}", context);

    /// <summary>Why the call cannot run as it is written, or null.</summary>
    public static string? FindFault(ComponentNode call, Registration guard, ComponentMap components) =>
        FindAttributeFault(call, guard, components) ?? FindContentFault(call, guard) ?? FindBrokenRule(call, guard);

    private static string? FindAttributeFault(ComponentNode call, Registration guard, ComponentMap components)
    {
        var seen = new HashSet<string>(ComponentName.Comparer);
        foreach (var attribute in call.Attributes)
        {
            if (CallChecker.FindMistake(call, attribute, guard, components) is var (_, mistake)) return mistake;
            if (!seen.Add(guard.Options.NameFor(attribute.Name)) && !attribute.Is("class"))
                return $"It has {Notice.Quote(attribute.Name)} twice.";

            var needsValue = guard.FindParameter(attribute.Name) is { } parameter && parameter.Type != typeof(bool);
            if (needsValue && string.IsNullOrWhiteSpace(attribute.Value)) return $"Its {Notice.Quote(attribute.Name)} has no value.";
        }
        return null;
    }

    private static string? FindContentFault(ComponentNode call, Registration guard)
    {
        var content = new CallContent(call, guard);
        if (CallChecker.FindMissing(call, content, guard).FirstOrDefault() is { } missing) return $"It needs '{missing.Name}'.";
        if (content.Children.IsEmpty) return null;
        if (!guard.TakesChildren) return "It has no ChildContent parameter.";

        // In ":::guard roles=admin", what was meant as an attribute is a label.
        if (content.Children[0] is ElementNode { Construct: Construct.Label }) return "It takes no label. Write attributes in braces.";
        return content.Children.OfType<FragmentNode>().FirstOrDefault() is { } stray ? $"It has no {Notice.Quote(stray.Name)}." : null;
    }

    private static string? FindBrokenRule(ComponentNode call, Registration guard)
    {
        foreach (var rule in guard.Options.Rules)
        {
            if (rule.Check(call, guard.Options) is { } reason) return reason;
        }
        return null;
    }
}
