namespace MarkdownBlazor.Tests.Host;

/// <summary>A docs site in German, whose <c>name.md</c> pages live at <c>/reading/name</c>.</summary>
public sealed class ReadingSetup : IHostSetup
{
    public void Configure(MarkdownOptions options)
    {
        options.Components.Add<MarkdownToc>("toc");
        options.Headings.Permalinks = true;
        options.Headings.LevelOffset = 1;
        options.Links.ExternalInNewTab = true;
        options.SourceLines.Enabled = true;
        options.Security.RewriteUrl = link =>
            link.Url.Split('#', 2) is [var page, .. var fragment] && page.EndsWith(".md", StringComparison.Ordinal) && !page.Contains(':')
                ? string.Join('#', [$"/reading/{page[..^".md".Length]}", .. fragment])
                : link.Url;
        options.Labels.Words["Note"] = "Hinweis";
        options.Labels.Words["Footnotes"] = "Fußnoten";
        options.Labels.Words["Table of contents"] = "Inhalt";
        options.Labels.Words["Link to this section"] = "Link zu diesem Abschnitt";
    }
}
