using MarkdownBlazor.Values;

namespace MarkdownBlazor.Checking;

// What waits for data is checked in two steps: its children while parsing, and its attributes once they have their values.
internal sealed partial class Sanitizer
{
    /// <summary>Set for the second step.</summary>
    public bool ChecksHeadsOnly { get; init; }

    public Nodes ApplyToHead(ParentNode node, bool isForeign) => Filter([node], 0, isForeign);

    /// <summary>Takes the first step, if the node needs two. A node from storage is made as it was written in either case.</summary>
    private bool TryLeaveForData(ref ParentNode node, int depth, bool isForeign)
    {
        if (node is DataNode data)
        {
            if (data.IsGuard && data.Kind != DataKind.Else && ConditionSyntax.FindFault(data) is { } fault)
                context.Report(data.Span, DataCodes.UnreadableCondition, fault, DiagnosticSeverity.Error);
            node = data.WithChildren(Filter(data.Children, depth + 1, isForeign));
            return true;
        }

        while (Unbound.Is(node)) node = Unbound.Unshelve(node);
        if (ChecksHeadsOnly || !context.Processor.Syntax.ReadsData || !Unbound.NeedsData(node, _components)) return false;

        if (node is ComponentNode call && _components.Resolve(call) is { } registration && TryCount(call))
        {
            node = IsGuard(call)
                ? call with { IsGuard = true }
                : call with { Attributes = CallChecker.KnownAttributes(call, registration, context, awaitsData: true) };
        }
        else if (node is ElementNode element && _policy.AllowsElement(element) && !IsGuard(element))
            isForeign = element.Name is "svg" or "math" || (isForeign && element.Name != "foreignObject");
        else return false;

        node = Unbound.Shelve(node.WithChildren(Filter(node.Children, depth + 1, isForeign)));
        return true;
    }
}
