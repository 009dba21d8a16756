namespace MarkdownBlazor.Extras;

/// <summary>
/// Puts one of the custom elements of Scripts/src/elements.js around content. The content stays as it is: it is what
/// the element reads, and what shows without JavaScript.
/// </summary>
internal abstract class WrappingPlugin : MarkdownPlugin
{
    /// <summary>Late, so that the app's own plugins see the tree without wrappers.</summary>
    protected const int Late = 1000;

    private readonly string _tag;

    protected WrappingPlugin(string name, string tag, int order)
        : base(name, PluginStage.Finalize, PluginScope.Node) => (_tag, Order) = (tag, order);

    /// <summary>The names that the plugin gives <see cref="Wrap"/>.</summary>
    protected abstract string[] AttributeNames { get; }

    /// <summary>The elements take their attributes as text, and do with their content only what a document can ask for too.</summary>
    public override void ConfigureStorage(MarkdownStorage storage)
    {
        storage.TrustElement(IsOwn);
        storage.TrustAttribute((element, attribute) =>
            IsOwn(element) && (attribute.Name is "unfinished" or "truncated" || AttributeNames.Contains(attribute.Name)));
    }

    protected static bool IsFenceOf(ElementNode block, string language) =>
        string.Equals((block.Info as CodeInfo)?.Language, language, StringComparison.OrdinalIgnoreCase);

    /// <summary>Rewrites each element of a construct, except that an element keeps the wrapper that it already has.</summary>
    protected Nodes Rewrite(Nodes nodes, Construct construct, PluginContext context, Func<ElementNode, ElementNode> wrap)
    {
        var wrapped = nodes.Rewrite<ElementNode>(construct, element =>
        {
            var result = wrap(element);
            var isCutOff = context.IsTruncated && result.IsUnfinished && IsOwn(result);
            return [isCutOff ? result.WithAttribute("truncated", "", isTrusted: true) : result];
        });
        return wrapped == nodes ? nodes : wrapped.Rewrite<ElementNode>(Construct.Wrapper, outer =>
            IsWrapper(outer) && outer.Children is [ElementNode { Construct: Construct.Wrapper } inner] && inner.Name == _tag
                ? [outer with { Children = inner.Children }]
                : [outer]);
    }

    /// <summary>An attribute with a null value is left out. No value may be an address, a style or a script.</summary>
    protected ElementNode Wrap(ElementNode content, params (string Name, string? Value)[] attributes) => new(_tag, content)
    {
        Construct = Construct.Wrapper,
        IsTrusted = true,
        IsUnfinished = content.IsUnfinished,
        Span = content.Span,
        Attributes =
        [
            .. attributes.Append((Name: "unfinished", Value: content.IsUnfinished ? "" : null))
                .Where(attribute => attribute.Value is not null)
                .Select(attribute => new NodeAttribute(attribute.Name, attribute.Value!) { IsTrusted = true }),
        ],
    };

    protected bool IsOwn(ElementNode element) => element.Name == _tag && element.Construct == Construct.Wrapper;

    private static bool IsWrapper(ElementNode element) =>
        element.Name is HighlightingPlugin.Tag or MathPlugin.Tag or MermaidPlugin.Tag or TableCopyPlugin.Tag;
}
