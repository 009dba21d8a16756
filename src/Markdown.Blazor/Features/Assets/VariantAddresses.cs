using System.Globalization;
using MarkdownBlazor.Security;

namespace MarkdownBlazor.Features.Assets;

/// <summary>Where the presets look for variants unless the app says otherwise.</summary>
internal static class VariantAddresses
{
    /// <summary>Vector images and animations gain nothing from being resized.</summary>
    private static readonly string[] PhotoEndings = [".avif", ".jpeg", ".jpg", ".png", ".webp"];

    public static string? TldrawDark(string address)
    {
        var (path, rest) = Split(address);
        if (!path.EndsWith(".tldr", StringComparison.OrdinalIgnoreCase)) return null;
        var queryEnd = rest.IndexOf('#') is >= 0 and var hash ? hash : rest.Length;
        return path + rest.Insert(queryEnd, queryEnd == 0 ? "?dark=true&tldr" : "&dark=true&tldr");
    }

    /// <summary>Declines for another site's image: a browser does not fall back from a variant that is missing.</summary>
    public static string? BesideOriginal(ImageVariant variant)
    {
        var (path, rest) = Split(variant.Original);
        if (UrlPolicy.IsAbsolute(path) || !Array.Exists(PhotoEndings, ending => path.EndsWith(ending, StringComparison.OrdinalIgnoreCase)))
            return null;
        var dot = path.LastIndexOf('.');
        var size = variant.Width is { } width ? string.Create(CultureInfo.InvariantCulture, $"-{width}w") : "";
        return $"{path[..dot]}{size}.{variant.Format ?? path[(dot + 1)..]}{rest}";
    }

    private static (string Path, string QueryAndFragment) Split(string address) =>
        address.AsSpan().IndexOfAny('?', '#') is >= 0 and var end ? (address[..end], address[end..]) : (address, "");
}
