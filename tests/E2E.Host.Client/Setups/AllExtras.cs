using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Tests.Host;

/// <summary>Highlighting, math and Mermaid.</summary>
public sealed class AllExtras : IHostSetup
{
    public void Configure(MarkdownOptions options) => options.UseHighlighting().UseMath().UseMermaid();
}
