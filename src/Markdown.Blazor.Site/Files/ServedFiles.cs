using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Files;

internal static class ServedFiles
{
    /// <summary>
    /// Markdown is never sent as it is, nor an editor's copy such as <c>plan.md.bak</c>: they hold front matter and secrets.
    /// </summary>
    public static bool MayServe(string path, Predicate<string> isSettingsFile)
    {
        var extensions = SitePath.NameOf(path).Split('.').Skip(1).Select(extension => extension.TrimEnd('~', '#').ToUpperInvariant());
        return !extensions.Any(extension => extension is "MD" or "MDX") && !isSettingsFile(path);
    }
}
