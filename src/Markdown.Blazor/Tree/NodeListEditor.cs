namespace MarkdownBlazor.Tree;

/// <summary>Collects the new version of a list of nodes, and allocates nothing while it equals the old one.</summary>
internal struct NodeListEditor(Nodes original)
{
    private List<MarkdownNode>? _changed;
    private int _unchanged;

    public void Add(MarkdownNode node)
    {
        if (_changed is null)
        {
            if (_unchanged < original.Length && ReferenceEquals(original[_unchanged], node))
            {
                _unchanged++;
                return;
            }
            _changed = new(original.Length);
            _changed.AddRange(original.AsSpan(0, _unchanged));
        }
        _changed.Add(node);
    }

    public void AddRange(Nodes nodes)
    {
        foreach (var node in nodes) Add(node);
    }

    public readonly Nodes ToNodes() =>
        _changed is not null ? [.. _changed] : _unchanged == original.Length ? original : original[.._unchanged];
}
