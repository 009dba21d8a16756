namespace MarkdownBlazor.Tree;

/// <summary>
/// What encloses a place inside a block, as each stage sees it. Each part is a hash, seeded anew in each process, so that a fold keeps
/// no old text or node alive.
/// </summary>
/// <param name="Containers">The containers that the block parsers had open.</param>
/// <param name="Parsed">The nodes that the tree builder had open, which include raw tags.</param>
/// <param name="Shown">The nodes around it after the plugins and the policy.</param>
internal readonly record struct Surroundings(int Containers, int Parsed, int Shown)
{
    /// <summary>Adds a node, without its children, to the hash of those around it.</summary>
    public static int Enter(int outer, ParentNode node)
    {
        var hash = HashCode.Combine(outer, node.GetType().GetHashCode(), node.Name.GetHashCode(StringComparison.Ordinal));
        hash = HashCode.Combine(hash, (int)node.Construct, node.IsGuard ? 1 : 0);
        foreach (var (name, value) in node.Attributes)
            hash = HashCode.Combine(hash, name.GetHashCode(StringComparison.Ordinal), value.GetHashCode(StringComparison.Ordinal));
        return hash;
    }
}
