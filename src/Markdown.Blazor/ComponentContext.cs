using MarkdownBlazor.Binding;
using MarkdownBlazor.Rendering;
using MarkdownBlazor.Rendering.Hosting;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor;

/// <summary>What a component can know about its call. Take it as a cascading parameter, or as a function component's argument.</summary>
public sealed class ComponentContext
{
    private readonly ParentNode _node;
    private readonly CallBinding _binding;
    private readonly RenderScope _scope;
    private readonly ComponentHost _host;
    private SourcePosition? _position;
    private MarkdownTree? _tree;
    private bool? _isTruncated;

    internal ComponentContext(ParentNode node, CallBinding binding, RenderScope scope, ComponentHost host) =>
        (_node, _binding, _scope, _host) = (node, binding, scope, host);

    /// <summary>The call, or the element that the component overrides.</summary>
    public ParentNode Node => field ??= (ParentNode)KeyedNode.Unwrap([FoldNode.Expand(_node)])[0];

    /// <summary>The attributes that passed the policy. Names ignore case and hyphens.</summary>
    public IReadOnlyDictionary<string, string> Attributes => field ??= _binding.Attributes();

    /// <summary>The rendered children.</summary>
    public RenderFragment Children => field ??= _binding.Children();

    /// <summary>What would show without the component: the element itself for an override, else the children.</summary>
    public RenderFragment Default => field ??= _host.Default(_node);

    /// <summary>Where the node starts. A component that reads this renders again when it changes.</summary>
    public SourcePosition Position => Watching(_position ??= _scope.GetPosition(_node.Span));

    /// <summary>The text that the node came from, with secrets masked. It ends where a guard inside the node starts.</summary>
    public string Source => field ??= ReadSource();

    /// <summary>The language and meta of a code block, or null for any other node.</summary>
    public CodeInfo? Code => (_node as ElementNode)?.Info as CodeInfo;

    /// <summary>Whether the text is streaming and the node's end has not arrived yet.</summary>
    public bool IsUnfinished => _node.IsUnfinished;

    /// <summary>Whether the node is unfinished for good, because the text was cut off. Use it to stop a spinner.</summary>
    public bool IsTruncated => IsUnfinished && Watching(_isTruncated ??= _scope.View.IsTruncated);

    /// <summary>The whole document. A component that reads this renders again at each change of the text.</summary>
    public MarkdownTree Tree => Watching(_tree ??= _scope.Tree ?? _scope.View.Tree);

    internal RenderScope Scope => _scope;

    internal bool IsStale =>
        (_position is { } position && position != _scope.GetPosition(_node.Span))
        || (_isTruncated is { } wasTruncated && wasTruncated != _scope.View.IsTruncated)
        || (_tree is not null && _tree != (_scope.Tree ?? _scope.View.Tree));

    /// <summary>
    /// Applies the policy and the view's <c>BaseUrl</c> to an address that the policy has not seen, such as one inside a JSON value.
    /// </summary>
    /// <returns>The address to use, or null if it is refused.</returns>
    public string? CheckUrl(string? url, UrlKind kind = UrlKind.Link) =>
        url is not null && _scope.Processor.Policy.CheckAddress(_node.Name, url, kind, isList: false, out _) is { } allowed
            ? _scope.Addresses.Map(_node.Name, new(kind == UrlKind.Link ? "href" : "src", allowed))
            : null;

    private string ReadSource()
    {
        var source = _scope.GetSource(_node.Span);
        var isCode = _node.Construct is Construct.CodeBlock or Construct.InlineCode;
        return isCode ? source : UnguardedSource.Of(source, _node.Span, _node.Children, _scope.Components, _node.IsGuard);
    }

    private T Watching<T>(T value)
    {
        _host.Watch();
        return value;
    }
}
