using MarkdownBlazor.Binding;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Checking;

/// <summary>The last pass, which no plugin can replace or switch off: whatever made a node, it passes the policy here.</summary>
internal sealed partial class Sanitizer(PluginContext context)
{
    private readonly SecurityPolicy _policy = context.Processor.Policy;
    private readonly ComponentMap _components = context.Processor.Components;
    private readonly int _maxDepth = DepthLimit.Hard(context.Processor.Options.Limits);

    public Nodes Apply(Nodes nodes) => DomShape.Mend(Filter(nodes, 0, isForeign: false));

    private Nodes Filter(Nodes nodes, int depth, bool isForeign)
    {
        if (ChecksHeadsOnly && depth > 0) return nodes;
        var result = new NodeListEditor(nodes);
        foreach (var node in nodes)
        {
            if (node is TextNode || node is not ParentNode parent) result.Add(node);
            else if (depth > _maxDepth) result.Add(Flatten(parent));
            else if (IsBareTextElement(node)) result.Add(node);
            else if (TryLeaveForData(ref parent, depth, isForeign)) result.Add(parent);
            else if (IsGuard(parent)) result.AddRange(FilterGuard(parent, depth, isForeign));
            else if (parent is ElementNode element) FilterElement(element, ref result, depth, isForeign);
            else result.AddRange(FilterCall(parent, depth, isForeign));
        }
        return result.ToNodes();
    }

    /// <summary>Most elements are an allowed tag around text, in which there is nothing else to check.</summary>
    private bool IsBareTextElement(MarkdownNode node) =>
        node is ElementNode { Attributes.IsEmpty: true, Children: [TextNode], IsGuard: false } element
        && _policy.AllowsKnown(element.Tag)
        && !_components.HasOverrides;

    private void FilterElement(ElementNode element, ref NodeListEditor result, int depth, bool isForeign)
    {
        if (!_policy.AllowsElement(element))
        {
            result.AddRange(Refuse(element, depth, isForeign));
            return;
        }
        isForeign |= element.Name is "svg" or "math";
        var children = Filter(element.Children, depth + 1, isForeign && element.Name != "foreignObject");
        var attributes = element.Attributes.IsEmpty ? element.Attributes
            : new AttributeFilter(_policy, element, _components.FindOverride(element), context).Apply(keepCase: isForeign);
        var kept = children == element.Children && attributes == element.Attributes
            ? element
            : element with { Children = children, Attributes = attributes };

        if (_components.HasOverrides) kept = ContentChecker.CheckOverride(kept, context);
        if (kept.Name == "a" && Lost(element, kept, "href")) result.AddRange(children);
        else if (kept.Name == "img" && Lost(element, kept, "src"))
            result.AddRange(kept.GetAttribute("alt") is { Length: > 0 } alt ? [new TextNode(alt) { Span = kept.Span }] : []);
        else if (kept.Construct != Construct.Paragraph || !children.IsEmpty || element.Children.IsEmpty) result.Add(Harden(kept));
    }

    private static bool Lost(ElementNode before, ElementNode after, string attribute) =>
        before.Attributes != after.Attributes && before.GetAttribute(attribute) is not null && after.GetAttribute(attribute) is null;

    private TNode Harden<TNode>(TNode node)
        where TNode : ParentNode
    {
        if (node.Attributes.IsEmpty) return node;
        if (node is ElementNode { Name: "input" } && !_policy.AllowsTag("input") && node.GetAttribute("disabled") is null)
            return node.WithAttribute("disabled", "");
        if (node.GetAttribute("target") is null || node.GetAttribute("href") is null) return node;
        var relations = (node.GetAttribute("rel") ?? "").Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            .Where(relation => !relation.Equals("opener", StringComparison.OrdinalIgnoreCase));
        return node.WithAttribute("rel", string.Join(' ', relations.Append("noopener").Distinct()));
    }

    private Nodes Refuse(ElementNode element, int depth, bool isForeign)
    {
        // An override renders in the element's place, so the element itself never reaches the page.
        if (_components.FindOverride(element.Name) is not null)
        {
            return FilterCall(
                new ComponentNode(element.Name) { Span = element.Span, Attributes = element.Attributes, Children = element.Children },
                depth,
                isForeign);
        }
        if (element.Tag.Has(TagTraits.Html))
        {
            context.Report(
                element.Span, DiagnosticCodes.RefusedElement, $"<{element.Name}> is not allowed. Its content is shown without it.");
        }
        else if (!element.IsUnfinished)
        {
            context.Report(
                element.Span,
                DiagnosticCodes.UnknownTag,
                $"No component is registered as {Notice.Quote(element.Name)}.{context.SuggestComponent(element.Name)}");
        }
        return Filter(element.Children, depth + 1, isForeign);
    }

    private Nodes FilterCall(ParentNode node, int depth, bool isForeign)
    {
        if (node is DirectiveNode directive)
        {
            context.Report(
                node.Span,
                DiagnosticCodes.UnknownDirective,
                $"Nothing handles the directive {Notice.Quote(node.Name)}.{context.SuggestComponent(node.Name)}");
            return Filter(context.AsTyped(directive, directive.Form), depth + 1, isForeign);
        }
        if (node is not FragmentNode && !TryCount(node)) return Filter(node.Children, depth + 1, isForeign);
        if (node is not ComponentNode call) return [node with { Attributes = [], Children = Filter(node.Children, depth + 1, isForeign) }];

        var registration = _components.Resolve(call);
        if (!CallChecker.Accepts(call, registration, context)) return Filter(context.AsTyped(call, call.Form), depth + 1, isForeign);
        call = call with
        {
            Attributes = CallChecker.KnownAttributes(call, registration, context),
            Children = Filter(call.Children, depth + 1, isForeign),
        };
        call = call with { Attributes = new AttributeFilter(_policy, call, registration, context).Apply() };
        call = ContentChecker.CheckLabel(call, registration, context);
        return CallChecker.Complete(HardenCall(call, registration), registration, context);
    }

    /// <summary>Nodes from storage or from a plugin may lack the mark.</summary>
    private bool IsGuard(ParentNode node) =>
        node.IsGuard || GuardNames.FindTarget(node, _components)?.Options.GuardsChildren == true;

    private Nodes FilterGuard(ParentNode node, int depth, bool isForeign)
    {
        if (node is not ComponentNode call || _components.Resolve(call) is not { Options.GuardsChildren: true } guard)
        {
            GuardRules.ReportUncalled(node, context);
            return [];
        }
        if (!TryCount(call)) return Withhold(call, "It is past Limits:MaxComponents.");
        if (guard.Options.Rules.Exists(rule => rule is CallRule.Custom) && !context.NeedWhole(call)) return [];
        if (GuardRules.FindFault(call, guard, _components) is { } fault) return Withhold(call, fault);

        var filter = new AttributeFilter(_policy, call, guard, context);
        var attributes = filter.Apply();
        call = call with { IsGuard = true, Attributes = attributes, Children = Filter(call.Children, depth + 1, isForeign) };
        var isWhole = !filter.HasRefused && ReferenceEquals(ContentChecker.CheckLabel(call, guard, context), call);
        return isWhole ? [HardenCall(call, guard)] : Withhold(call, GuardRules.RefusedAttribute);
    }

    private Nodes Withhold(ParentNode guard, string fault)
    {
        GuardRules.Report(guard, fault, context);
        return [];
    }

    private ComponentNode HardenCall(ComponentNode call, Registration registration) =>
        registration.Schema is { Unmatched: null } && registration.FindParameter("rel") is null ? call : Harden(call);

    private bool TryCount(ParentNode call)
    {
        if (ChecksHeadsOnly) return true;
        var limit = context.Options.Limits.MaxComponents;
        if (context.Spend(TallyKind.Components, 1, limit, out var isFirstRefusal, call.Span)) return true;
        if (isFirstRefusal)
        {
            context.Report(
                call.Span,
                DiagnosticCodes.TooManyComponents,
                "The document has more components than Limits:MaxComponents allows. From here on only their children show.",
                DiagnosticSeverity.Error);
        }
        return false;
    }

    private TextNode Flatten(ParentNode node)
    {
        context.ReportTooDeep(node.Span);
        return DepthLimit.Flatten(node);
    }
}
