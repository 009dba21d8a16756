namespace MarkdownBlazor.Tests.Host;

/// <summary>The site's syntax on a lone view. Each included file holds its own path.</summary>
public sealed class TabsAndIncludes : IHostSetup
{
    public void Configure(MarkdownOptions options) => options.UseTabs().UseIncludes(path => $"**{path}**");
}
