using MarkdownBlazor.Rendering;
using MarkdownBlazor.Rendering.Layouts;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Features.Encryption;

/// <summary>The text of an opened block: a document of its own, under the options and components of the one around it.</summary>
/// <remarks>Its diagnostics quote it, so they are not logged.</remarks>
internal sealed class OpenedText(string text)
{
    /// <summary>No heading's generated id has a colon.</summary>
    private const string IdPrefix = "unlocked:";

    private RenderScope? _outer, _inner;
    private MarkdownTree? _tree;
    private Layout _layout = Layout.Empty;

    public RenderFragment Render(RenderScope outer)
    {
        if (!ReferenceEquals(outer, _outer))
        {
            if (outer.Processor != _outer?.Processor) _tree = outer.Processor.Parse(text);
            (_outer, _inner) = (
                outer,
                outer with
                {
                    Tree = _tree,
                    TicksTasks = false,
                    Addresses = outer.Addresses with { IdPrefix = outer.Addresses.IdPrefix + IdPrefix },
                });
            _layout = _inner.Reconciler.Update(_layout, LinkOutward(_tree!.CheckedChildren, outer.Addresses));
        }
        var (layout, scope) = (_layout, _inner!);
        return builder => NodeRenderer.RenderGroup(builder, 0, null, layout, scope);
    }

    /// <summary>A link to an id that the text lacks means the document around it, so it must not get the text's prefix.</summary>
    private static Nodes LinkOutward(Nodes nodes, AddressMap outer)
    {
        var ids = nodes.Descendants()
            .OfType<ParentNode>()
            .SelectMany(node => new[] { node.GetAttribute("id"), node.GetAttribute("name") })
            .ToHashSet();
        return nodes.Rewrite<ElementNode>(link =>
            link.Name == "a"
                && link.GetAttribute("href") is ['#', .. var id] href
                && !ids.Contains(id)
                && !ids.Contains(Uri.UnescapeDataString(id))
                ? [link.WithAttribute("href", outer.Map("a", new("href", href)), isTrusted: true)]
                : [link]);
    }
}
