using MarkdownBlazor.Documents;
using MarkdownBlazor.Rendering.Layouts;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Rendering.Markup;

/// <summary>
/// Decides when one view shows blocks as markup: when it gets a finished text that is mostly new. What is streamed or edited renders as
/// elements, which change in place.
/// </summary>
internal sealed class Compaction
{
    private Compactor? _compactor;
    private (int Start, MarkdownNode[] Nodes)? _unreleased;

    public static bool IsMostlyNew(string before, string text)
    {
        var edit = TextEdit.Between(before, text);
        return edit.NewEnd - edit.Start > text.Length / 2;
    }

    /// <summary>Returns whether the markup so far is wrong in a new scope, and if so starts afresh.</summary>
    public bool Outdate(RenderScope scope)
    {
        if (_compactor is null || _compactor.Suits(scope)) return false;
        _compactor = null;
        _unreleased = null;
        return true;
    }

    public Layout Show(Layout layout, MarkdownTree tree, RenderScope scope)
    {
        _compactor ??= new(scope);
        var shared = SharedLayout.Of(tree, scope);
        return layout.Count == 0 ? shared.Layout : scope.Reconciler.Update(layout, shared.Nodes);
    }

    /// <param name="nodes">A stretch of a document's top-level nodes.</param>
    /// <param name="start">Where it starts.</param>
    /// <param name="scope">The view's scope.</param>
    public MarkdownNode[] Compact(ReadOnlySpan<MarkdownNode> nodes, int start, RenderScope scope)
    {
        _compactor = new(scope);
        var compacted = _compactor.Compact(nodes);
        _unreleased = (start, compacted);
        return compacted;
    }

    /// <summary>Is called before the document changes, which moves its nodes.</summary>
    public void CancelRelease() => _unreleased = null;

    /// <summary>Has the document let go of the nodes that were compacted last.</summary>
    public void Release(LiveDocument document)
    {
        if (_unreleased is var (start, nodes)) document.Release(start, nodes, mustKeep: _compactor!.IsInteractive);
        _unreleased = null;
    }
}
