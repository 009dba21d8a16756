using System.Buffers;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Security;

/// <summary>Judges addresses as a browser would read them.</summary>
internal sealed class UrlPolicy(SecurityOptions options)
{
    private static readonly SearchValues<char> SchemeCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + "+-.");

    private readonly HashSet<string> _schemes = AllowLists.Build(AllowLists.Schemes, options.AllowedSchemes, options.DeniedSchemes);

    /// <summary>The scheme without its colon; empty for a relative address.</summary>
    public static ReadOnlySpan<char> SchemeOf(ReadOnlySpan<char> url) =>
        url.IndexOfAnyExcept(SchemeCharacters) is > 0 and var end && url[end] == ':' && char.IsAsciiLetter(url[0]) ? url[..end] : default;

    /// <summary>Whether the address names a scheme or a host. Browsers read a backslash as a slash.</summary>
    public static bool IsAbsolute(ReadOnlySpan<char> url) => url is ['/' or '\\', '/' or '\\', ..] || !SchemeOf(url).IsEmpty;

    /// <summary>The address to use, or null if it is refused.</summary>
    public string? Check(string url, UrlKind kind, string owner)
    {
        if (options.RewriteUrl is { } rewrite)
        {
            if (rewrite(new(url, kind, owner)) is not { } rewritten) return null;
            url = rewritten;
        }
        var written = url;
        url = AsBrowserReadsIt(url);
        var scheme = SchemeOf(url) is { IsEmpty: false } name
            ? name.Equals("https", StringComparison.Ordinal) ? "https" : name.ToString().ToLowerInvariant()
            : null;
        if (options.Level == SecurityLevel.Trusted)
            return options.DeniedSchemes.Contains(scheme ?? "", StringComparer.OrdinalIgnoreCase) ? null : written;
        if (scheme == "data" && kind == UrlKind.Image && IsRasterImage(url))
            return options.DeniedSchemes.Contains(scheme, StringComparer.OrdinalIgnoreCase) ? null : url;
        if (scheme is null ? HidesScheme(url) : !_schemes.Contains(scheme)) return null;
        if (scheme == "data")
            return kind == UrlKind.Image && url.StartsWith("data:image/", StringComparison.OrdinalIgnoreCase) ? url : null;
        return kind == UrlKind.Image && options.Level == SecurityLevel.Strict && IsAbsolute(url) && !IsListedHost(url, scheme) ? null : url;
    }

    public static string AsBrowserReadsIt(string url)
    {
        // A browser trims ASCII spaces only, but binding to a Uri, or a component, trims every kind.
        return (url.AsSpan().ContainsAnyInRange('\0', '\x1f') ? string.Concat(url.Where(c => c >= ' ')) : url).Trim();
    }

    /// <summary>Such an image holds no script and loads nothing, which an SVG may.</summary>
    private static bool IsRasterImage(string url)
    {
        var type = url.AsSpan().IndexOfAny(';', ',') is >= 0 and var end ? url[..end].ToLowerInvariant() : "";
        return type is "data:image/png" or "data:image/jpeg" or "data:image/jpg" or "data:image/gif"
            or "data:image/webp" or "data:image/avif";
    }

    /// <summary>
    /// A colon before any slash: no browser reads "java script:" as a scheme, but a component that tidies addresses might.
    /// </summary>
    private static bool HidesScheme(string url) => url.AsSpan().IndexOfAny(":/?#") is > 0 and var at && url[at] == ':';

    private bool IsListedHost(string url, string? scheme)
    {
        if (scheme is not (null or "http" or "https")) return false;
        var authority = url.AsSpan(scheme is null ? 0 : scheme.Length + 1).TrimStart("/\\");
        if (authority.IndexOfAny("/\\?#") is >= 0 and var end) authority = authority[..end];
        if (authority.Contains('@')) return false;
        var host = authority.LastIndexOf(':') is >= 0 and var port && authority[^1] != ']' ? authority[..port] : authority;
        foreach (var listed in options.ImageHosts)
        {
            if (listed.StartsWith("*.", StringComparison.Ordinal)
                ? host.EndsWith(listed.AsSpan(1), StringComparison.OrdinalIgnoreCase)
                : host.Equals(listed, StringComparison.OrdinalIgnoreCase) || authority.Equals(listed, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }
        return false;
    }
}
