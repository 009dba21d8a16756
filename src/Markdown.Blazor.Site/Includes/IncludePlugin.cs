namespace MarkdownBlazor.Site.Includes;

/// <summary>
/// Puts files in the place of the requests for them, before footnotes are numbered and before any other plugin sees them.
/// </summary>
internal sealed class IncludePlugin : MarkdownPlugin
{
    public const string PluginName = "includes";

    private readonly ResolverSource _resolver;

    public IncludePlugin(Func<string, string?>? resolve = null)
        : base(PluginName, PluginStage.Parse, PluginScope.Node)
    {
        _resolver = new(resolve);
        Before = ["footnotes"];
    }

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.ClaimDirective(IncludeDirectives.Include, CallForm.Leaf);
        syntax.ClaimDirective(IncludeDirectives.Code, CallForm.Leaf);
    }

    public override Nodes Transform(Nodes nodes, PluginContext context) => Expand(nodes, context, []);

    /// <param name="nodes">Nodes of the document, or of an included file.</param>
    /// <param name="context">The run.</param>
    /// <param name="open">The includes that the nodes came through, outermost first.</param>
    public Nodes Expand(Nodes nodes, PluginContext context, ImmutableArray<OpenInclude> open) =>
        nodes.Rewrite<ParentNode>(Construct.Directive, node =>
        {
            var request = node is DirectiveNode directive
                ? IncludeDirectives.Read(directive, context)
                : (node as ElementNode)?.Info as IncludeRequest;
            if (request is null) return [node];

            context.Data.TryGetValue(IIncludeSource.DataKey, out var site);
            var content = new IncludeRun(this, request, node.Span, context, open).Read(site as IIncludeSource ?? _resolver);
            return content ?? (node is ElementNode ? node.Children : []);
        });
}

/// <summary>A part of a file that is being included.</summary>
internal readonly record struct OpenInclude(string Path, FilePart? Part);
