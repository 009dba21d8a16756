using MarkdownBlazor.Tree;

namespace MarkdownBlazor;

/// <summary>An immutable part of a document. Change one with a <c>with</c> expression.</summary>
public abstract record MarkdownNode
{
    private protected MarkdownNode()
    {
    }

    /// <summary>The source text that the node came from, or the default value for a node made in code.</summary>
    public SourceSpan Span { get; init; }

    /// <summary>The constructs in this subtree, which lets a pass skip the subtrees that hold nothing for it.</summary>
    internal virtual ConstructSet Holds => default;

    /// <summary>The number of nodes in this subtree.</summary>
    internal virtual int Size => 1;
}
