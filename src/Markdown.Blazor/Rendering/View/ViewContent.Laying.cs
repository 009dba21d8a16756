using MarkdownBlazor.Documents;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.View;

// Carries a change over to the layout: directly, or by way of the data where the document reads any.
internal sealed partial class ViewContent
{
    private void Lay(ListChange change, bool isInStep, bool isMostlyNew)
    {
        var (document, reconciler) = (state.Document!, _scope!.Reconciler);
        var isStreamedRoot = document.Source.IsStreaming;
        if (_isInline) _body = reconciler.Update(_body, Phrasing.Of([.. document.Nodes]));
        else if (isInStep && !isMostlyNew)
            _body = reconciler.Replace(_body, change.Start, change.Removed.AsSpan(), change.Added.AsSpan(), isStreamedRoot);
        else
        {
            var nodes = FoldNode.Flatten(change.Added.AsSpan());
            if (isMostlyNew) nodes = _compaction.Compact(nodes, change.Start, _scope);
            _body = reconciler.Splice(
                _body, change.Start, isInStep ? FoldNode.CountOf(change.Removed.AsSpan()) : _body.Count, nodes, isStreamedRoot);
        }
        LayTrailer(document.Trailer);
    }

    private void LayTrailer(Nodes nodes)
    {
        if (nodes.AsSpan().SequenceEqual<MarkdownNode>(_trailerNodes.AsSpan(), ReferenceEqualityComparer.Instance)) return;
        _trailerNodes = nodes;
        _trailer = _scope!.Reconciler.Update(_trailer, _isInline ? Phrasing.Of(nodes) : nodes);
    }

    private void FollowData(bool readsData) => state.Bound = readsData ? state.Bound ?? new(state) : null;

    /// <summary>The data may have changed in place, so it is read at each update. Returns whether that is news for the app.</summary>
    private bool Bind()
    {
        if (state.Bound is not { } bound) return false;
        var (body, trailer) = (_body, _trailer);
        _body = bound.Update(_body, _scope!, _isInline, isStreaming: _shown.IsStreaming && !state.IsTruncated && state.GivenTree is null);
        LayTrailer(bound.Trailer);
        IsRendered &= body == _body && trailer == _trailer;
        return bound.HasNews;
    }
}
