using AngleSharp.Dom;
using AngleSharp.Html.Dom;

namespace MarkdownBlazor.Import;

/// <summary>A parsed page with its address, and the places in it that links lead to.</summary>
internal sealed class Page
{
    /// <summary>The base is copied into every link.</summary>
    private const int LongestBase = 500;

    private readonly Dictionary<string, IElement> _targets = [];
    private readonly HashSet<string> _linkedIds = [];
    private readonly Uri? _base;

    public Page(IHtmlDocument document, Uri? url)
    {
        (Document, Url, Elements) = (document, url, [.. document.Descendants<IElement>()]);
        var declared = Elements.Find(element => element.LocalName == "base" && element.HasAttribute("href"))?.GetAttribute("href")?.Trim();
        _base = declared is { Length: <= LongestBase } && Combine(url, declared) is { Scheme: "http" or "https" } address ? address : url;
        foreach (var element in Elements)
        {
            if ((element.Id ?? (element.LocalName == "a" ? element.GetAttribute("name") : null)) is { Length: > 0 } id)
                _targets.TryAdd(id, element);
            if (FragmentOf(element) is { } fragment && !Clutter.IsPermalink(element)) _linkedIds.Add(fragment);
        }
    }

    public IHtmlDocument Document { get; }

    public Uri? Url { get; }

    /// <summary>All elements, in document order.</summary>
    public List<IElement> Elements { get; }

    public bool IsLinkedTo(string id) => _linkedIds.Contains(id);

    /// <summary>The id that a link within the page names.</summary>
    public static string? FragmentOf(IElement link) =>
        link.LocalName == "a" && link.GetAttribute("href")?.Trim() is ['#', _, ..] href ? Uri.UnescapeDataString(href[1..]) : null;

    public IElement? TargetOf(IElement link) => FragmentOf(link) is { } id ? _targets.GetValueOrDefault(id) : null;

    /// <summary>Makes a relative address absolute, where the page's own is known.</summary>
    public string Resolve(string address)
    {
        address = string.Concat(address.Trim().Where(c => c is not ('\t' or '\n' or '\r'))).Replace(" ", "%20", StringComparison.Ordinal);
        return _base is null || HasScheme(address) ? address : Combine(_base, address)?.AbsoluteUri ?? address;
    }

    private static bool HasScheme(string address) => address.AsSpan().IndexOfAny(":/?#") is > 0 and var end && address[end] == ':';

    private static Uri? Combine(Uri? start, string address) =>
        (start is null ? Uri.TryCreate(address, UriKind.Absolute, out var result) : Uri.TryCreate(start, address, out result))
            ? result
            : null;
}
