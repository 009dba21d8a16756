namespace MarkdownBlazor.Site.Includes;

/// <summary>Where a document's includes come from: a site, or the app's resolver.</summary>
internal interface IIncludeSource
{
    /// <summary>The key under which a site puts itself in <see cref="PluginContext.Data"/> for one page.</summary>
    const string DataKey = "Markdown.Blazor.Site";

    /// <summary>The document's own path, which is empty on a lone view.</summary>
    string Document { get; }

    /// <param name="written">The path as the author gave it.</param>
    /// <param name="from">The file that asks.</param>
    IncludedFile Read(string written, string from);
}

/// <summary>The answer to an include.</summary>
/// <param name="Path">The file's path from the root.</param>
/// <param name="Text">Its text, or null if it cannot be included.</param>
/// <param name="Problem">Why it cannot, as sentences.</param>
internal sealed record IncludedFile(string Path, string? Text, string? Problem = null)
{
    /// <summary>Whether the file was only found by ignoring letter case.</summary>
    public bool DiffersInCase { get; init; }
}
