using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Includes;

/// <summary>Includes on a lone view. The resolver only ever gets a plain path, which is safe to join to a folder.</summary>
internal sealed class ResolverSource(Func<string, string?>? resolve) : IIncludeSource
{
    public string Document => "";

    public IncludedFile Read(string written, string from)
    {
        var path = SitePath.Resolve(SitePath.FolderOf(from), written);
        if (resolve is null) return new(path, null, "Outside a site, includes need a resolver: call UseIncludes on the options.");
        if (path.Length == 0 || !SitePath.IsPlain(path)) return new(path, null, "It is a dot file, or lies outside the resolver's root.");
        return resolve(path) is { } text ? new(path, text) : new(path, null, "There is no such file.");
    }
}
