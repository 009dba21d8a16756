using System.Runtime.CompilerServices;
using MarkdownBlazor.Rendering.Layouts;

namespace MarkdownBlazor.Rendering.Markup;

/// <summary>The compacted nodes of each tree that is shown, and their layout. Its views then hold little besides Blazor's frames.</summary>
internal sealed class SharedLayout
{
    private static readonly ConditionalWeakTable<MarkdownTree, SharedLayout> ByTree = [];

    private readonly Compactor _compactor;

    private SharedLayout(MarkdownTree tree, Compactor compactor)
    {
        _compactor = compactor;
        Nodes = [.. compactor.Compact(tree.CheckedChildren.AsSpan())];
        Layout = Layout.Fresh(Nodes);
    }

    public Nodes Nodes { get; }

    public Layout Layout { get; }

    /// <summary>A tree keeps one, for the kind of view that showed it last.</summary>
    public static SharedLayout Of(MarkdownTree tree, RenderScope scope)
    {
        if (ByTree.TryGetValue(tree, out var shared) && shared._compactor.Suits(scope)) return shared;
        shared = new(tree, new(scope));
        ByTree.AddOrUpdate(tree, shared);
        return shared;
    }
}
