using MarkdownBlazor.Security;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Rendering;

/// <summary>Adapts ids and addresses to one view. It acts at render time, so that views can share a tree.</summary>
/// <param name="IdPrefix">What goes before each id, and each reference to one.</param>
/// <param name="BaseUrl">What relative addresses are resolved against.</param>
/// <param name="Page">The page's path and query. Under <c>&lt;base href&gt;</c>, a bare fragment would lead to the home page.</param>
internal sealed record AddressMap(string IdPrefix, string? BaseUrl, string Page)
{
    private const string PlaceholderOrigin = "http://base.invalid/", PlaceholderFolder = "~~/";

    public bool MapsOnlyFragments => IdPrefix.Length == 0 && BaseUrl is null;

    public static string PageOf(string location)
    {
        var page = location.IndexOf('#') is >= 0 and var hash ? location[..hash] : location;
        var path = page.IndexOf('/', page.IndexOf("//", StringComparison.Ordinal) + 2);

        // A path that starts with two slashes would name another host.
        return path < 0 || UrlPolicy.IsAbsolute(page.AsSpan(path)) ? page : page[path..];
    }

    public string Map(string owner, NodeAttribute attribute)
    {
        var (name, value) = attribute;
        if (MapsOnlyFragments) return value is ['#', ..] && name == "href" && owner != "use" ? Page + value : value;
        if (IdPrefix.Length > 0 && DomNames.HoldsIds(owner, name)) return DomNames.PrefixIds(name, value, IdPrefix);
        if (name == "srcset") return SrcSet.Map(value, Resolve);
        if (DomNames.AddressKind(name) is not { } kind) return value;
        if (value is ['#', ..])
            return kind != UrlKind.Link ? value : $"{(owner == "use" ? "" : Page)}#{(value.Length > 1 ? IdPrefix : "")}{value.AsSpan(1)}";
        return attribute.IsTrusted ? value : Resolve(value);
    }

    public string Resolve(string url)
    {
        if (BaseUrl is null || url.Length == 0 || UrlPolicy.IsAbsolute(url)) return url;
        if (BaseUrl.StartsWith("//", StringComparison.Ordinal)) return Combine($"https:{BaseUrl}", url)?["https:".Length..] ?? url;
        if (UrlPolicy.IsAbsolute(BaseUrl)) return Combine(BaseUrl, url) ?? url;
        return url[0] is '/' or '\\' ? url : ResolveAgainstPath(BaseUrl, url) ?? url;
    }

    private static string? Combine(string origin, string url) =>
        Uri.TryCreate(origin, UriKind.Absolute, out var start) && Uri.TryCreate(start, new RelativeAddress(url).Value, out var absolute)
            ? absolute.AbsoluteUri
            : null;

    /// <summary>
    /// A relative base stands in folders that only the browser knows. Made-up ones take their place, and show how far the result climbs.
    /// </summary>
    private static string? ResolveAgainstPath(string basePath, string url)
    {
        var isRooted = basePath.StartsWith('/');
        var climbs = isRooted ? 0 : basePath.AsSpan().Count("..") + url.AsSpan().Count("..");
        if (Combine(PlaceholderOrigin + Repeat(PlaceholderFolder, climbs) + basePath.TrimStart('/'), url) is not { } resolved
            || !resolved.StartsWith(PlaceholderOrigin, StringComparison.Ordinal))
        {
            return null;
        }

        var path = resolved.AsSpan(PlaceholderOrigin.Length);
        for (; climbs > 0 && path.StartsWith(PlaceholderFolder); climbs--) path = path[PlaceholderFolder.Length..];

        // The result gains no leading slash, which could name another host, and no scheme.
        path = path.TrimStart('/');
        return string.Concat(
            isRooted ? "/" : climbs > 0 ? Repeat("../", climbs) : path is [] or ['?' or '#', ..] || UrlPolicy.IsAbsolute(path) ? "./" : "",
            path);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    /// <summary>On Unix, <see cref="Uri"/> would take a rooted path for a file's.</summary>
    private readonly struct RelativeAddress(string url)
    {
        public Uri? Value { get; } = Uri.TryCreate(url, UriKind.Relative, out var relative) ? relative : null;
    }
}
