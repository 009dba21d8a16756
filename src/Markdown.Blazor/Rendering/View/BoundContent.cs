using System.Runtime.InteropServices;
using MarkdownBlazor.Filling;
using MarkdownBlazor.Rendering.Layouts;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.View;

/// <summary>Stands between a document that reads data and its layout, which gets only bound nodes.</summary>
internal sealed class BoundContent(ViewState state)
{
    private Binder _binder = null!;
    private List<MarkdownNode>? _shown;
    private List<Notice> _logged = [];
    private MarkdownTree? _tree;

    public Nodes Trailer => _binder.Trailer;

    public List<Hiding> Hidings => _binder.Hidings;

    /// <summary>Whether the last update changed the outline or the diagnostics, for which the app wants the tree again.</summary>
    public bool HasNews { get; private set; }

    public MarkdownTree Tree => _tree ??= state.UnboundTree.BoundBy(_binder);

    /// <summary>Says that the layout no longer holds what was last shown.</summary>
    public void ForgetLayout() => _shown = null;

    public void ForgetTree() => _tree = null;

    /// <summary>Binds the document to the data as it is now, and carries the layout over.</summary>
    public Layout Update(Layout layout, RenderScope scope, bool isInline, bool isStreaming)
    {
        var setup = new BindingSetup(scope.Processor, scope.Components)
        {
            Actions = string.Join(' ', state.Actions ?? []),
            HasForeignBase = UrlPolicy.IsAbsolute(scope.Addresses.BaseUrl),
        };
        var (notices, trailer) = _binder is null ? ([], []) : (_binder.Notices, _binder.Trailer);
        if (_binder?.Suits(setup) != true) _binder = new(setup);

        if (state.GivenTree is { } tree) _binder.Update(tree.UnboundChildren, [], state.Data, tree.AuthoredFrontMatter, state.Form);
        else _binder.Update([.. state.Document!.Nodes], state.Document.Trailer, state.Data, state.Document.Source.FrontMatter, state.Form);

        HasNews = !notices.SequenceEqual(_binder.Notices);
        var before = layout;
        layout = Lay(layout, scope.Reconciler, isInline);
        var hasSameTrailer = trailer.AsSpan().SequenceEqual<MarkdownNode>(Trailer.AsSpan(), ReferenceEqualityComparer.Instance);
        if (HasNews || layout != before || !hasSameTrailer) _tree = null;
        if (!isStreaming) Log();
        return layout;
    }

    private Layout Lay(Layout layout, Reconciler reconciler, bool isInline)
    {
        var (old, nodes) = (_shown, _binder.Body);
        _shown = nodes;
        if (isInline) return reconciler.Update(layout, Phrasing.Of([.. nodes]));
        if (old is null) return reconciler.Update(layout, [.. nodes]);
        return Splice(layout, reconciler, CollectionsMarshal.AsSpan(old), CollectionsMarshal.AsSpan(nodes));
    }

    /// <summary>Data changes blocks far apart, so the reconciler gets each stretch between nodes that were kept.</summary>
    private Layout Splice(Layout layout, Reconciler reconciler, ReadOnlySpan<MarkdownNode> old, ReadOnlySpan<MarkdownNode> nodes)
    {
        var (first, last, common) = (0, 0, Math.Min(old.Length, nodes.Length));
        while (first < common && ReferenceEquals(old[first], nodes[first])) first++;
        while (first + last < common && ReferenceEquals(old[^(last + 1)], nodes[^(last + 1)])) last++;
        old = old[first..^last];
        nodes = nodes[first..^last];

        HashSet<object>? wereShown = null, areShown = null;
        for (var start = first; !old.IsEmpty || !nodes.IsEmpty;)
        {
            var (removed, added) = (1, 1);
            if (old.IsEmpty || nodes.IsEmpty || !ReferenceEquals(old[0], nodes[0]))
            {
                removed = CountUntil(old, areShown ??= SetOf(nodes));
                added = CountUntil(nodes, wereShown ??= SetOf(old));

                // Nodes have changed places.
                if (removed + added == 0) (removed, added) = (old.Length, nodes.Length);
                HasNews |= !HeadingsOf(old[..removed]).SequenceEqual(HeadingsOf(nodes[..added]));
                layout = reconciler.Splice(layout, start, removed, nodes[..added]);
            }
            start += added;
            old = old[removed..];
            nodes = nodes[added..];
        }
        return layout;
    }

    private static HashSet<object> SetOf(ReadOnlySpan<MarkdownNode> nodes)
    {
        var set = new HashSet<object>(nodes.Length, ReferenceEqualityComparer.Instance);
        foreach (var node in nodes) set.Add(node);
        return set;
    }

    private static int CountUntil(ReadOnlySpan<MarkdownNode> nodes, HashSet<object> kept)
    {
        var count = 0;
        while (count < nodes.Length && !kept.Contains(nodes[count])) count++;
        return count;
    }

    private static List<string> HeadingsOf(ReadOnlySpan<MarkdownNode> nodes) =>
        ImmutableArray.Create(nodes).Find(Construct.Heading)
            .ConvertAll(heading => $"{heading.GetAttribute("id")} {NodeText.Of(heading.Children)}");

    private void Log()
    {
        foreach (var notice in _binder.Notices)
        {
            if (!_logged.Contains(notice))
                ViewLog.Diagnostic(state.Logger, new(notice.Code, notice.Severity, state.GetPosition(notice.Span), notice.Message));
        }
        _logged = _binder.Notices;
    }
}
