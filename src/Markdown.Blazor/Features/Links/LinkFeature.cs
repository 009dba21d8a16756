using MarkdownBlazor.Plugins;

namespace MarkdownBlazor.Features.Links;

internal static class LinkFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new ExternalLinkPlugin(), options.Links.ExternalInNewTab);
}
