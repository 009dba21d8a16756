using MarkdownBlazor.Site.Text;
using Microsoft.AspNetCore.StaticFiles;

namespace MarkdownBlazor.Site.Files;

/// <summary>Which of a site's files are sent as they are, to readers whom their folder admits.</summary>
internal static class ServedFiles
{
    private static readonly FileExtensionContentTypeProvider Types = new() { Mappings = { [".avif"] = "image/avif" } };

    public static string? ContentTypeOf(string path) => Types.TryGetContentType(path, out var type) ? type : null;

    /// <summary>Markdown never is, nor an editor's copy of it such as <c>plan.md.bak</c>: they hold front matter and secrets.</summary>
    public static bool MayServe(string path, Predicate<string> isSettingsFile)
    {
        var extensions = SitePath.NameOf(path).Split('.').Skip(1).Select(extension => extension.TrimEnd('~', '#').ToUpperInvariant());
        var mayBeMarkdown = !IsMedia(path) && extensions.Any(extension => extension is "MD" or "MDX");
        return !mayBeMarkdown && !isSettingsFile(path);
    }

    /// <summary>Any other file, such as source code that is there for includes, is only sent if a page links to it.</summary>
    public static bool NeedsLink(string path) => !IsMedia(path) && (ContentTypeOf(path) is null || SitePath.IsPartial(path));

    private static bool IsMedia(string path) => ContentTypeOf(path)?.Split('/')[0] is "image" or "video" or "audio" or "font";
}
