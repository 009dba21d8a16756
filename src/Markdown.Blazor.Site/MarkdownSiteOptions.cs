using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Text;
using Microsoft.Extensions.FileProviders;

namespace MarkdownBlazor;

/// <summary>The settings of a <see cref="MarkdownSite"/>. How its text is read is in <see cref="MarkdownOptions"/>.</summary>
public sealed class MarkdownSiteOptions
{
    /// <summary>The site's name, for page titles and llms.txt.</summary>
    public string? Title { get; set; }

    /// <summary>Where the app serves the site, such as <c>/docs</c>. <c>MapMarkdownSite</c> sets it.</summary>
    public string? BasePath { get; set; }

    /// <summary>Whether drafts are pages.</summary>
    public bool ShowDrafts { get; set; }

    /// <summary>Values for <c>{$name}</c> that are the same for all readers, and so also show in search and the Markdown copies.</summary>
    public IDictionary<string, object?> Data { get; } = new Dictionary<string, object?>(StringComparer.OrdinalIgnoreCase);

    /// <summary>Where a page is edited, with <c>{path}</c> for its file. Each page then has a link there.</summary>
    public string? EditUrl { get; set; }

    /// <summary>
    /// For <c>AddMarkdownSite</c>: the profile of <c>AddMarkdownBlazor</c> that reads the text, in place of the app's options.
    /// </summary>
    public string? Profile { get; set; }

    /// <summary>
    /// For <c>AddMarkdownSite</c>: whether saving a file updates the site and its open pages. By default it does in development.
    /// </summary>
    public bool? Watch { get; set; }

    /// <summary>
    /// For <c>AddMarkdownSite</c>: whether a page shows its own problems to its readers. By default it does in development.
    /// </summary>
    public bool? ShowProblems { get; set; }

    internal List<(string Path, IFileProvider? Files)> IncludeRoots { get; } = [];

    internal List<(string Path, AccessRule Rule)> Rules { get; } = [];

    /// <summary>Lets includes read another folder. Nothing in it is served.</summary>
    /// <param name="path">The folder as a page at the top of the site would write it, such as <c>../samples</c>.</param>
    /// <param name="files">Its files, if they are not at that path on disk.</param>
    public MarkdownSiteOptions AddIncludeRoot(string path, IFileProvider? files = null)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(path);
        if (Path.IsPathRooted(path)) throw new ArgumentException("Give the path from the site's folder, such as ../samples.", nameof(path));
        IncludeRoots.Add((SitePath.Resolve("", path), files));
        return this;
    }

    /// <summary>
    /// Opens a folder or a file only to readers who have one of the roles. Front matter can add rules, but not lift this one.
    /// </summary>
    /// <param name="path">The path from the site's folder. It is empty for the whole site.</param>
    /// <param name="roles">The roles.</param>
    public MarkdownSiteOptions RequireRole(string path, params string[] roles)
    {
        ArgumentNullException.ThrowIfNull(roles);
        var rules = AccessKeys.Read("roles", roles) ?? throw new ArgumentException("Name at least one role.", nameof(roles));
        return Require(path, rules[0]);
    }

    /// <summary>Opens a folder or a file only to readers who meet one of the app's authorization policies.</summary>
    /// <param name="path">The path from the site's folder. It is empty for the whole site.</param>
    /// <param name="policy">The policy's name.</param>
    public MarkdownSiteOptions RequirePolicy(string path, string policy)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(policy);
        return Require(path, AccessRule.Policy(policy));
    }

    private MarkdownSiteOptions Require(string path, AccessRule rule)
    {
        ArgumentNullException.ThrowIfNull(path);
        Rules.Add((SitePath.Resolve("", path), rule));
        return this;
    }
}
