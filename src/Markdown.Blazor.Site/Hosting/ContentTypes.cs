using MarkdownBlazor.Site.Text;
using Microsoft.AspNetCore.StaticFiles;

namespace MarkdownBlazor.Site.Hosting;

internal static class ContentTypes
{
    private static readonly FileExtensionContentTypeProvider Known = new() { Mappings = { [".avif"] = "image/avif" } };

    public static string? Of(string path) => Known.TryGetContentType(path, out var type) ? type : null;

    /// <summary>A file that may only be there for includes, such as source code, is sent only if a page links to it.</summary>
    public static bool NeedsLink(string path) => !IsMedia(path) && (Of(path) is null || SitePath.IsPartial(path));

    private static bool IsMedia(string path) => Of(path)?.Split('/')[0] is "image" or "video" or "audio" or "font";
}
