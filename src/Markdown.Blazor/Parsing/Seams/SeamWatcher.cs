using Markdig.Syntax;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Seams;

/// <summary>Notes which nodes are open at each seam of one top-level block, as its tree is built.</summary>
internal sealed class SeamWatcher(TreeBuilder builder)
{
    /// <summary>The open nodes that have been hashed, each with those around it. An attribute may be long, and seams are many.</summary>
    private readonly List<(ParentNode Node, int Hash)> _hashed = [];
    private int _next;

    public List<Seam> All { get; } = [];

    /// <summary>An end tag that waits for Markdown to close was read somewhere that a later parse may skip.</summary>
    private bool OwesEndTag => builder.Frames.Exists(frame => frame.EndTag is not null);

    /// <summary>Is called before the nodes of a block are made.</summary>
    public void Reach(Block block)
    {
        for (; _next < All.Count && All[_next].Offset <= block.Span.Start; _next++)
        {
            // Bare text runs into what follows it, and a line of attributes waits for the next block.
            var needsNext = builder.EndsInText || builder.Last is ElementNode { Construct: Construct.Wrapper };
            if (All[_next].Container == block.Parent && builder.Depth > 0 && !needsNext && !OwesEndTag) Note(All[_next]);
        }
    }

    /// <summary>Is called after the nodes of a leaf are made, with the node that was open before them.</summary>
    public void Leave(LeafBlock leaf, ParentNode? parent)
    {
        for (; _next < All.Count && All[_next].Container == leaf; _next++)
        {
            if (!ReferenceEquals(builder.Parent, parent) || OwesEndTag) continue;
            if (builder.Last is ElementNode { Children: [ElementNode { Children: [TextNode code] }] }) All[_next].Code = code;
            Note(All[_next]);
        }
    }

    private void Note(Seam seam)
    {
        var list = seam.Container as ListBlock ?? (seam.Container as ListItemBlock)?.Parent as ListBlock;
        seam.Parent = builder.Parent;
        seam.Parsed = HashCode.Combine(HashOpenNodes(), list is { IsLoose: true } ? 1 : 0, 0);
        if (seam.Skipped is { } skip) skip.IsConfirmed = skip.Surroundings.Parsed == seam.Parsed;
    }

    private int HashOpenNodes()
    {
        var hash = 0;
        for (var depth = 0; depth < builder.Depth; depth++)
        {
            var node = builder.Frames[depth].Node;
            if (depth == _hashed.Count || !ReferenceEquals(_hashed[depth].Node, node))
            {
                _hashed.RemoveRange(depth, _hashed.Count - depth);
                _hashed.Add((node, Surroundings.Enter(hash, node)));
            }
            hash = _hashed[depth].Hash;
        }
        return hash;
    }
}
