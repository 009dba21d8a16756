using MarkdownBlazor.Security;

namespace MarkdownBlazor.Features.Links;

/// <summary>Opens links to other sites in a new tab. The policy adds <c>noopener</c>.</summary>
internal sealed class ExternalLinkPlugin() : MarkdownPlugin("external-links", PluginStage.Finalize, PluginScope.Node)
{
    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(static element =>
        [element.Name == "a"
            && element.GetAttribute("target") is null
            && element.GetAttribute("href") is { } href
            && IsExternal(href.Trim())
            ? element.WithAttribute("target", "_blank", isTrusted: true)
            : element]);

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.TrustAttribute(static (_, attribute) => attribute is ("target", "_blank"));

    private static bool IsExternal(string url) =>
        UrlPolicy.IsAbsolute(url)
        && UrlPolicy.SchemeOf(url) is var scheme
        && (scheme.IsEmpty || scheme.StartsWith("http", StringComparison.OrdinalIgnoreCase));
}
