using MarkdownBlazor.Binding;
using MarkdownBlazor.Rendering.Hosting;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.Islands;

/// <summary>Makes a call stand alone, by writing into it what it would ask its view for: slot values, and text as it was typed.</summary>
internal sealed class IslandContent
{
    private readonly RenderScope _scope;
    private readonly Dictionary<MarkdownNode, Nodes> _typed = new(ReferenceEqualityComparer.Instance);

    public IslandContent(ParentNode call, RenderScope scope)
    {
        _scope = scope;
        Node = Detach((ParentNode)FoldNode.Expand(call));
    }

    public ParentNode Node { get; }

    /// <summary>The call itself, and those inside it.</summary>
    public List<Call> Calls { get; } = [];

    /// <summary>The name of a slot whose value cannot travel.</summary>
    public string? BlockingSlot { get; private set; }

    private ParentNode Detach(ParentNode node)
    {
        if (Call.Of(node, _scope.Components) is { } call)
        {
            Calls.Add(call);
            KeepAsTyped(call);
        }
        return node with { Children = Detach(node.Children) };
    }

    private Nodes Detach(Nodes nodes) => [.. nodes.SelectMany<MarkdownNode, MarkdownNode>(node => node switch
    {
        _ when _typed.TryGetValue(node, out var typed) => typed,
        KeyedNode keyed => Detach(keyed.Children),
        SlotNode slot => Fill(slot),
        ElementNode { Construct: Construct.Paragraph, Children: [SlotNode slot] } paragraph
            when _scope.Components.FindOverride(paragraph) is null =>
            Fill(slot) is var value && value.Hold(ConstructSet.BlockElement) ? value : [paragraph with { Children = value }],
        ParentNode parent => [Detach(parent)],
        _ => [node],
    })];

    private Nodes Fill(SlotNode slot)
    {
        var value = Evaluate(_scope.View.Slots?.GetValueOrDefault(slot.Name)) ?? Evaluate(_scope.Options.Slots.Replacer?.Invoke(slot));
        if (value is null) return Detach(_scope.Options.Slots.WithoutValue(slot));
        if (value is string or IFormattable or bool) return [new TextNode(value.ToString() ?? "")];
        BlockingSlot ??= slot.Name;
        return [];

        object? Evaluate(object? given) => given is Func<string, object?> function ? function(slot.Name) : given;
    }

    private void KeepAsTyped(Call call)
    {
        foreach (var part in new CallContent(call.Node, call.Registration, call.Caption).Parts)
        {
            var (parameter, nodes, format) = part;
            if (format != ContentFormat.Markdown
                || nodes.IsEmpty
                || call.Registration.Schema?.Find(parameter) is { Kind: not ParameterKind.Value })
            {
                continue;
            }
            if (part.AsTyped(_scope.GetSource, _scope.Components) is not { Length: > 0 } typed) continue;
            foreach (var node in nodes) _typed[node] = [];
            _typed[nodes[0]] = [new TextNode(typed)];
        }
    }
}
