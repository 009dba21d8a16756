using System.Globalization;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>Repeats the body of one loop: the rows of its one table, the items of its one list, or else all of it.</summary>
internal sealed class LoopFiller(DataNode loop, NodeFiller filler)
{
    private static readonly ConstructSet MayHoldState = ConstructSet.Of(Construct.Component, Construct.Slot, Construct.RawHtml);

    private readonly string[]? _key = ConditionSyntax.KeyOf(loop);
    private readonly List<object?> _items = [];

    private BindingPass Pass => filler.Pass;

    /// <summary>Reads the list. The answer is that of a test which holds if there are items.</summary>
    public Answer Begin()
    {
        filler.Part.IsVolatile = true;
        if (Pass.IsExhausted) return new(AnswerKind.Unknown);
        try
        {
            return filler.Report(ReadItems(), loop.Span);
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return filler.Report(Answer.Closed($"{Notice.Quote(loop.Expression!)} {UnreadableValueException.Describe(fault)}."), loop.Span);
        }
    }

    public Nodes Fill(Nodes body, Place place)
    {
        place = place with { IsConditional = true };
        var blocks = body.RemoveAll(static node => NodeText.IsBlank(node) || node is ElementNode { Construct: Construct.Footnotes });
        return blocks is [var only] && FindRepeating(only) is { } container ? FillAround(body, container, place) : Repeat(body, place);
    }

    /// <summary>The list or the table's body that a block is, or that it wraps.</summary>
    private static ParentNode? FindRepeating(MarkdownNode block)
    {
        if (block is ElementNode { Name: "ul" or "ol" or "tbody" } container) return container;
        if (block is not ElementNode element || !(element.Name == "table" || element.Construct is Construct.Wrapper or Construct.Figure))
            return null;
        foreach (var child in element.Children)
        {
            if (FindRepeating(child) is { } inner) return inner;
        }

        // A table that is all head shows once.
        return element.Name == "table" ? new ElementNode(HtmlTag.Tbody) : null;
    }

    private static long WeightOf(Nodes nodes)
    {
        var weight = 0L;
        foreach (var node in nodes)
        {
            weight += node is TextNode text ? text.Value.Length : 1;
            if (node is not ParentNode parent) continue;
            foreach (var attribute in parent.Attributes) weight += attribute.Value.Length;
            if (node is not DataNode { Kind: DataKind.Value }) weight += WeightOf(parent.Children);
        }
        return weight;
    }

    private Answer ReadItems()
    {
        var found = filler.Scope.Find(ConditionSyntax.ListOf(loop)!);
        if (found.IsUnknown) return Answer.Closed(found.DescribeMissing());
        if (found.MissingName is not null)
            return new(AnswerKind.Nothing) { Code = DataCodes.MissingValue, Problem = found.DescribeMissing() };
        if (found.Value is null) return new(AnswerKind.Nothing);
        if (found.Value is not Compound { IsList: true } list) return Answer.Closed($"{Notice.Quote(loop.Expression!)} is no list.");

        // One item past the limit is enough to reach it, also in a list that has no end.
        foreach (var item in list.Items)
        {
            _items.Add(item);
            if (_items.Count > Pass.Setup.Limits.MaxComponents) break;
        }
        return new(_items.Count > 0 ? AnswerKind.Value : AnswerKind.Nothing);
    }

    private Nodes FillAround(Nodes nodes, ParentNode container, Place place)
    {
        var result = new List<MarkdownNode>();
        foreach (var node in nodes)
        {
            var filled = node switch
            {
                _ when ReferenceEquals(node, container) =>
                    filler.FillAround(container, place, inside => Repeat(container.Children, inside)),
                ParentNode outer when ReferenceEquals(FindRepeating(outer), container) =>
                    filler.FillAround(outer, place, inside => FillAround(outer.Children, container, inside)),
                _ => filler.FillBranch([node], place),
            };
            result.AddRange(filled.AsSpan());
        }
        return [.. result];
    }

    private Nodes Repeat(Nodes template, Place place)
    {
        var itemName = ConditionSyntax.ItemNameOf(loop);
        var weight = 1 + WeightOf(template);
        var calls = Math.Max(1, template.Find(ConstructSet.Of(Construct.Component, Construct.Slot)).Count);
        var isKeyed = _key is not null && Pass.Setup.IsForView && (template.Hold(MayHoldState) || Pass.Setup.Components.HasOverrides);

        var earlier = filler.Previous?.Repeats?.GetValueOrDefault(loop);
        var repeats = new Dictionary<string, BoundPart>(_items.Count);
        (filler.Part.Repeats ??= new(ReferenceEqualityComparer.Instance))[loop] = repeats;

        var result = new List<MarkdownNode>(_items.Count);
        foreach (var item in _items)
        {
            if (!Pass.TryGrow(loop.Span, weight, calls)) break;
            var key = KeyOf(item, repeats);
            var scope = new DataScope(filler.Scope, itemName, item);
            var previous = earlier?.GetValueOrDefault(key);
            repeats[key] = Pass.Reuse(previous, scope) ?? Bind(template, isKeyed ? key : null, place, scope, previous);
            result.AddRange(repeats[key].Nodes.AsSpan());
        }
        return isKeyed ? [new KeyedNode("") { Span = loop.Span, Children = [.. result] }] : [.. result];
    }

    private BoundPart Bind(Nodes template, string? key, Place place, DataScope scope, BoundPart? previous) =>
        Pass.Bind(scope, previous, inner =>
        {
            var nodes = inner.FillBranch(template, place);
            return key is null ? nodes : [new KeyedNode(key) { Children = nodes }];
        });

    /// <summary>An item without a key of its own is known by its index.</summary>
    private string KeyOf(object? item, Dictionary<string, BoundPart> taken)
    {
        if (_key is not null)
        {
            if (ReadKey(item) is { } key && !taken.ContainsKey(key)) return key;
            filler.Report(loop.Span, DataCodes.BadKey, $"An item has no {Notice.Quote(loop.GetAttribute("key")!)}, or that of another.");
        }
        return taken.Count.ToString(CultureInfo.InvariantCulture);
    }

    private string? ReadKey(object? item)
    {
        try
        {
            return DataScope.Follow(item, _key).Value is { } value and not Compound ? "=" + ValueText.Invariant(value) : null;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            return null;
        }
    }
}
