using MarkdownBlazor.Documents;
using MarkdownBlazor.Rendering.Layouts;
using MarkdownBlazor.Rendering.Markup;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Rendering.View;

/// <summary>Keeps a view's document and its layout in step with the view's parameters.</summary>
internal sealed partial class ViewContent(ViewState state)
{
    private readonly Compaction _compaction = new();
    private RenderScope? _scope;
    private Layout _body = Layout.Empty, _trailer = Layout.Empty;
    private Nodes _trailerNodes = [];
    private (string Text, bool IsStreaming) _shown = ("", false);
    private bool _isInline;

    public ViewState State => state;

    public bool IsMixed => _scope!.IsMixed;

    /// <summary>Whether nothing has changed since the last render.</summary>
    public bool IsRendered { get; private set; }

    /// <summary>Returns whether the tree is one that <c>OnParsed</c> has not had.</summary>
    public bool Update(
        ViewSettings settings, MarkdownTree? tree, string text, bool isStreaming, AddressMap addresses, bool ticksTasks, bool wantsNews)
    {
        var scope = new RenderScope(state, settings.Processor, settings.Components, addresses, ticksTasks)
        {
            IsMixed = MayHoldAppMarkup(settings),
        };
        if (scope != _scope) Enter(scope);

        var isNews = false;
        if (tree is not null) Show(tree, settings.IsInline);
        else if (state.IsTruncated != (state.Document?.IsTruncated == true)) isNews = Truncate(settings, text, isStreaming);
        else if (state.Document?.Processor != settings.Processor) isNews = Restart(settings, text, isStreaming, wantsNews);
        else if (_shown != (text, isStreaming)) isNews = Change(text, isStreaming, isFirst: false);
        isNews |= Bind() && tree is null;

        if (state.Watchers.Count > 0)
        {
            foreach (var watcher in state.Watchers.ToArray()) watcher.OnViewUpdated();
        }
        return isNews && wantsNews;
    }

    public bool HoldsId(string id) =>
        id.StartsWith(_scope!.Addresses.IdPrefix, StringComparison.Ordinal) && id[_scope.Addresses.IdPrefix.Length..] is var own
        && (state.Bound?.Tree ?? state.UnboundTree).Children.Descendants()
            .Any(node => node is ElementNode element && (element.GetAttribute("id") == own || element.GetAttribute("name") == own));

    /// <summary>It waits until the page has been rendered, when it is known whether a component reads the tree.</summary>
    public void ReleaseNodes()
    {
        if (state is { IsTreeInUse: false, Document: { } document }) _compaction.Release(document);
    }

    public void Render(RenderTreeBuilder builder)
    {
        IsRendered = true;
        builder.OpenRegion(3);
        NodeRenderer.Render(builder, _body, _scope!);
        builder.CloseRegion();
        if (_trailer.Count > 0) NodeRenderer.RenderGroup(builder, 4, null, _trailer, _scope!);
    }

    /// <summary>The text has no say, or the first call in a stream would send every finished block again.</summary>
    private bool MayHoldAppMarkup(ViewSettings settings) =>
        !settings.Components.IsEmpty || state.Slots is not null || settings.Processor.Options.Slots.Replacer is not null;

    private void Enter(RenderScope scope)
    {
        _scope = scope;
        IsRendered = false;
        if (!_compaction.Outdate(scope) || _isInline) return;
        if (state.Bound is { } bound)
        {
            _body = _body.WithoutMarkup();
            bound.ForgetLayout();
            return;
        }
        state.Document?.Restore();
        var nodes = state.GivenTree?.CheckedChildren ?? [.. FoldNode.Flatten(state.Document!.Nodes)];
        _body = scope.Reconciler.Update(_body.WithoutMarkup(), nodes);
    }

    private void Show(MarkdownTree tree, bool isInline)
    {
        if (tree == state.GivenTree && isInline == _isInline) return;
        IsRendered = false;
        var before = state.GivenTree?.PublicSource ?? _shown.Text;
        FollowData(tree.ReadsData);
        if (state.Bound is not null) state.Bound.ForgetTree();
        else if (isInline) _body = _scope!.Reconciler.Update(_body, Phrasing.Of(tree.CheckedChildren));
        else if (_body.Count == 0 || Compaction.IsMostlyNew(before, tree.PublicSource)) _body = _compaction.Show(_body, tree, _scope!);
        else _body = _scope!.Reconciler.Update(_body, tree.CheckedChildren);

        _compaction.CancelRelease();
        (state.GivenTree, state.Document, _isInline) = (tree, null, isInline);
        (_trailer, _trailerNodes) = (Layout.Empty, []);
        if (tree.IsFirstShowing() && state.Logger.IsEnabled(LogLevel.Warning)) ViewLog.Diagnostics(state.Logger, tree.Diagnostics);
    }

    private void Begin(ViewSettings settings)
    {
        state.GivenTree = null;
        state.Document = new(settings.Processor) { IsTruncated = state.IsTruncated, Spacing = SeamSpacing.Current };
        _isInline = settings.IsInline;
    }

    /// <summary>A text is cut off, or goes on after all. The first ends its stream, which is when that is logged.</summary>
    private bool Truncate(ViewSettings settings, string text, bool isStreaming)
    {
        Begin(settings);
        Change(text, isStreaming, isFirst: true);
        if (state.IsTruncated && state.Logger.IsEnabled(LogLevel.Warning))
            ViewLog.Diagnostics(state.Logger, state.Document!.Tree.Diagnostics);
        return true;
    }

    private bool Restart(ViewSettings settings, string text, bool isStreaming, bool wantsNews)
    {
        // Options that are made anew at each render can differ by a closure alone. Were that news, OnParsed would loop.
        var before = _shown == (text, isStreaming) && state.Document is not null ? state.Tree : null;
        Begin(settings);
        Change(text, isStreaming, isFirst: true, logs: before is null);
        if (before is null) return true;
        Bind();
        if (!wantsNews && !state.Logger.IsEnabled(LogLevel.Warning)) return false;

        var added = state.Tree.Diagnostics.Except(before.Diagnostics).ToList();
        if (!isStreaming) ViewLog.Diagnostics(state.Logger, added);
        return added.Count > 0
            || before.Diagnostics.Count != state.Tree.Diagnostics.Count
            || before.Children.Length != state.Tree.Children.Length
            || before.Children.Zip(state.Tree.Children)
                .Any(pair =>
                    !pair.First.Holds.Overlaps(Construct.Encrypted) && !NodeComparer.Same(pair.First, pair.Second, withSpans: false));
    }

    private bool Change(string text, bool isStreaming, bool isFirst, bool logs = true)
    {
        var document = state.Document!;
        var (wasStreaming, sourceNotices) = (_shown.IsStreaming, document.Source.Notices);
        _compaction.CancelRelease();
        IsRendered = false;

        // A plugin may have answered differently when nodes were restored.
        var isInStep = !isFirst && state.Bound is null && _body.Count == document.NodeCount;
        var change = document.Update(text, isStreaming);
        if (!isInStep) change = new(0, [], [.. document.Nodes]);

        var isFinishedAtOnce = !isStreaming && !wasStreaming && change.Added.Length > document.Nodes.Length / 2;
        var isMostlyNew = isFinishedAtOnce && Compaction.IsMostlyNew(_shown.Text, text);
        _shown = (text, isStreaming);

        FollowData(change.Added.Hold(ConstructSet.Data) || document.Trailer.Hold(ConstructSet.Data));
        if (state.Bound is null) Lay(change, isInStep, isMostlyNew);
        else
        {
            document.Restore();
            state.Bound.ForgetTree();
        }

        // A stream is logged once, when it ends. After an edit only the blocks that it touched are.
        if (logs && !isStreaming && state.Logger.IsEnabled(LogLevel.Warning))
        {
            ViewLog.Diagnostics(
                state.Logger,
                wasStreaming
                    ? document.Tree.Diagnostics
                    : document.FreshDiagnostics(withSource: !sourceNotices.SequenceEqual(document.Source.Notices)));
        }
        return true;
    }
}
