using System.Globalization;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>
/// Puts data into a document's nodes, which gives plain ones: nothing after it knows of placeholders, or sees a branch that is not
/// taken. Each update keeps the blocks and repeats whose answers have not changed. It serves one thread.
/// </summary>
internal sealed class Binder(BindingSetup setup)
{
    /// <summary>An initial value can open a branch with more fields, whose own values can open another.</summary>
    private const int MostRounds = 4;

    private readonly CultureInfo _culture = CultureInfo.CurrentCulture;
    private readonly ValueReader _reader = new(setup.Components.JsonContext, setup.Limits.MaxGrowth);
    private readonly HeadCheck _check = new(setup.Processor);
    private List<BoundPart> _parts = [], _earlier = [];
    private Dictionary<object, BoundPart>? _earlierByBlock;
    private BindingPass? _pass;

    public bool IsForView => setup.IsForView;

    public List<MarkdownNode> Body { get; private set; } = [];

    public Nodes Trailer { get; private set; } = [];

    public List<Notice> Notices => _pass!.Notices;

    public List<Hiding> Hidings => _pass!.Hidings;

    /// <summary>Whether what it has kept is right for a setup, in the current culture.</summary>
    public bool Suits(BindingSetup other) => setup == other && ReferenceEquals(_culture, CultureInfo.CurrentCulture);

    /// <param name="body">The top-level nodes.</param>
    /// <param name="trailer">The nodes that a view keeps apart from those.</param>
    /// <param name="data">The app's values.</param>
    /// <param name="page">The front matter.</param>
    /// <param name="form">The state, which learns the initial values of the fields that show.</param>
    public void Update(Nodes body, Nodes trailer, IReadOnlyDictionary<string, object?>? data, object page, FormState form)
    {
        for (var round = 0; round < MostRounds; round++)
        {
            var scope = new DataScope(_reader, data, page, form.Values);
            _pass = new(setup, _check, new(body, trailer));
            (_parts, _earlier) = (_earlier, _parts);
            Body = Bind(body, scope);
            Trailer = [.. Bind(trailer, scope)];
            _earlier.Clear();
            _earlierByBlock = null;
            if (!form.Seed(_pass.Fields, setup.Components)) return;
        }
    }

    private List<MarkdownNode> Bind(Nodes nodes, DataScope scope)
    {
        var bound = new List<MarkdownNode>(nodes.Length);
        foreach (var node in nodes)
        {
            if (node is FoldNode fold) bound.AddRange(Bind(fold.Children, scope));
            else if (!node.Holds.Overlaps(ConstructSet.Data)) bound.Add(node);
            else
            {
                var part = _pass!.BindBlock(node, scope, FindEarlier(node));
                part.Block = node;
                _parts.Add(part);
                bound.AddRange(part.Nodes.AsSpan());
            }
        }
        return bound;
    }

    /// <summary>While only the data changes, each block is where it was.</summary>
    private BoundPart? FindEarlier(MarkdownNode block)
    {
        if (_parts.Count < _earlier.Count && ReferenceEquals(_earlier[_parts.Count].Block, block)) return _earlier[_parts.Count];
        if (_earlierByBlock is null)
        {
            _earlierByBlock = new(_earlier.Count, ReferenceEqualityComparer.Instance);
            foreach (var part in _earlier) _earlierByBlock[part.Block!] = part;
        }
        return _earlierByBlock.GetValueOrDefault(block);
    }
}

/// <summary>All that binding depends on besides the nodes and the data.</summary>
/// <param name="Processor">What the nodes were parsed and checked with.</param>
/// <param name="Components">What the names render as.</param>
internal sealed record BindingSetup(MarkdownProcessor Processor, ComponentMap Components)
{
    /// <summary>The names of the view's actions with spaces between them, or null if the nodes are for no view.</summary>
    public string? Actions { get; init; }

    public bool IsForView => Actions is not null;

    /// <summary>Whether relative addresses lead to another origin.</summary>
    public bool HasForeignBase { get; init; }

    public LimitOptions Limits => Processor.Options.Limits;
}
