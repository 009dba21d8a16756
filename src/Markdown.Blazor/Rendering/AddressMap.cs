namespace MarkdownBlazor;

/// <summary>Adapts ids and addresses to one view. It acts at render time, so that views can share a tree.</summary>
/// <param name="IdPrefix">What goes before each id, and each reference to one.</param>
/// <param name="BaseUrl">What relative addresses are resolved against.</param>
/// <param name="Page">The page's path and query. Under <c>&lt;base href&gt;</c>, a bare fragment would lead to the home page.</param>
internal sealed record AddressMap(string IdPrefix, string? BaseUrl, string Page)
{
    private const string PlaceholderOrigin = "http://base.invalid/";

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
        if (IdPrefix.Length == 0 && BaseUrl is null) return value is ['#', ..] && name == "href" && owner != "use" ? Page + value : value;
        if (IdPrefix.Length > 0 && DomNames.HoldsIds(owner, name)) return DomNames.PrefixIds(name, value, IdPrefix);
        if (name == "srcset") return SrcSet.Map(value, Resolve);
        if (DomNames.AddressKind(name) is not { } kind) return value;
        if (value is ['#', ..]) return kind != UrlKind.Link ? value : $"{(owner == "use" ? "" : Page)}#{(value.Length > 1 ? IdPrefix : "")}{value.AsSpan(1)}";
        return attribute.IsTrusted ? value : Resolve(value);
    }

    public string Resolve(string url)
    {
        if (BaseUrl is null || url.Length == 0 || UrlPolicy.IsAbsolute(url)) return url;
        if (UrlPolicy.IsAbsolute(BaseUrl) && !BaseUrl.StartsWith('/'))
            return Uri.TryCreate(BaseUrl, UriKind.Absolute, out var origin) && Uri.TryCreate(origin, new RelativeAddress(url).Value, out var absolute) ? absolute.AbsoluteUri : url;
        if (url[0] is '/' or '\\' || !Uri.TryCreate(new Uri(PlaceholderOrigin + BaseUrl.TrimStart('/')), url, out var resolved) || !resolved.AbsoluteUri.StartsWith(PlaceholderOrigin, StringComparison.Ordinal))
            return url;

        // The result keeps the base's own leading slashes and gains none, which could name another host.
        return string.Concat(BaseUrl.AsSpan(0, BaseUrl.Length - BaseUrl.TrimStart('/').Length), resolved.AbsoluteUri.AsSpan(PlaceholderOrigin.Length).TrimStart('/') is var path && UrlPolicy.IsAbsolute(path) ? "./" : "", path);
    }

    /// <summary>On Unix, <see cref="Uri"/> would take a rooted path for a file's.</summary>
    private readonly struct RelativeAddress(string url)
    {
        public Uri? Value { get; } = Uri.TryCreate(url, UriKind.Relative, out var relative) ? relative : null;
    }
}
