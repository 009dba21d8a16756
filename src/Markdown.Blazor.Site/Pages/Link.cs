namespace MarkdownBlazor.Site.Pages;

/// <summary>An address in a page or a navigation file.</summary>
/// <param name="Written">The address as the author gave it.</param>
/// <param name="From">The file that it stands in, which may be an included one.</param>
/// <param name="IsImage">Whether the page loads it, and does not lead there.</param>
internal readonly record struct Link(string Written, string From, bool IsImage = false);

/// <summary>Where a link leads. It holds no page, so that those of two catalogs compare by value.</summary>
/// <param name="Kind">What is there.</param>
/// <param name="Url">The address for the tree. One inside the site is relative to the site's own.</param>
internal sealed record LinkTarget(TargetKind Kind, string Url)
{
    /// <summary>The path of the page or file, or the one that was looked for.</summary>
    public string Path { get; init; } = "";

    /// <summary>The id that the link names, without escapes.</summary>
    public string? Anchor { get; init; }

    public bool DiffersInCase { get; init; }

    /// <summary>For a missing target, a dialect's own message.</summary>
    public string? Problem { get; init; }
}

internal enum TargetKind
{
    /// <summary>Another site, or a route of the app.</summary>
    Elsewhere,
    Page,
    File,

    /// <summary>A folder of pages with no index, which leads to the first of them.</summary>
    Folder,
    Missing,
}
