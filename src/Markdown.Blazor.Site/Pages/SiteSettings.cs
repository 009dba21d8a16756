using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Files;

namespace MarkdownBlazor.Site.Pages;

/// <summary>What stays the same while a site's files change.</summary>
internal sealed class SiteSettings
{
    public required FileRoot Root { get; init; }

    public required IReadOnlyDictionary<string, FileRoot> IncludeRoots { get; init; }

    /// <summary>The site's copy of the app's options, with the site's plugins.</summary>
    public required MarkdownOptions Options { get; init; }

    public required MarkdownProcessor Processor { get; init; }

    public required Dialect Dialect { get; init; }

    /// <summary>The rules that the app sets in code, for files and folders.</summary>
    public required IReadOnlyList<(string Path, AccessRule Rule)> Rules { get; init; }

    public required bool ShowsDrafts { get; init; }

    public required string? Title { get; init; }

    /// <summary>The values that are the same for all readers.</summary>
    public required IReadOnlyDictionary<string, object?> Data { get; init; }

    public required string? EditUrl { get; init; }

    /// <summary>Whether the app has an authorization policy, or null if the site is not in an app.</summary>
    public Predicate<string>? KnowsPolicy { get; set; }

    /// <summary>Where the app serves the site, with no slash at its end, or null if that is not known.</summary>
    public string? BasePath { get; set; }

    /// <summary>The tree as every reader sees it.</summary>
    public MarkdownTree WithValues(MarkdownTree tree) => tree.Bind(Data);

    /// <param name="address">An address in the site, without escapes.</param>
    public string UrlOf(string address) =>
        address.Length == 0 && BasePath is { Length: > 0 } ? BasePath : $"{BasePath}/{Text.SitePath.Escape(address)}";
}
