using System.Globalization;

namespace MarkdownBlazor.Extras;

/// <summary>
/// Wraps each link that may leave the page. The browser judges its host, since the policy's hook and a view's base address act later.
/// </summary>
internal sealed class LinkConfirmationPlugin(string hosts) : WrappingPlugin("link-confirmation", Tag, Late)
{
    public const string Tag = "md-link";

    protected override string[] AttributeNames { get; } = ["label", "open-label", "cancel-label"];

    /// <summary>Gives the hosts as a browser spells them, with spaces between.</summary>
    public static string Normalize(IEnumerable<string> hosts) => string.Join(' ', hosts.Select(host =>
    {
        var wildcard = host.StartsWith("*.", StringComparison.Ordinal) ? "*." : "";
        var name = host[wildcard.Length..];
        if (Uri.CheckHostName(name) == UriHostNameType.Unknown)
            throw new ArgumentException($"'{host}' is no host. Write example.org or *.example.org, with no scheme or port.", nameof(hosts));

        return wildcard + new IdnMapping().GetAscii(name).ToLowerInvariant();
    }));

    /// <summary>Stored JSON must not be able to list a host of its own.</summary>
    public override void ConfigureStorage(MarkdownStorage storage)
    {
        base.ConfigureStorage(storage);
        storage.TrustAttribute((element, attribute) => IsOwn(element) && attribute.Name == "hosts" && attribute.Value == hosts);
    }

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        var result = nodes;
        for (var i = 0; i < nodes.Length; i++)
        {
            if (nodes[i] is ParentNode parent && Confirm(parent, context) is var changed && !ReferenceEquals(changed, parent))
                result = result.SetItem(i, changed);
        }

        return result;
    }

    private static bool MayLeave(MarkdownNode node) =>
        node is ElementNode { Name: "a" } link && link.GetAttribute("href") is not (null or ['#', ..]);

    private ParentNode Confirm(ParentNode node, PluginContext context)
    {
        // A drawing can hold no HTML element, so it is wrapped whole.
        var isDrawing = node is ElementNode { Name: "svg" };
        if (node is ElementNode element && IsOwn(element)) return node;
        if (MayLeave(node) || (isDrawing && node.Children.Descendants().Any(MayLeave)))
        {
            var labels = context.Options.Labels;
            return Wrap(
                (ElementNode)node,
                ("hosts", hosts),
                ("label", labels["This link leads to another site:"]),
                ("open-label", labels["Open link"]),
                ("cancel-label", labels["Cancel"]));
        }

        var children = Transform(node.Children, context);
        return children == node.Children ? node : node with { Children = children };
    }
}
