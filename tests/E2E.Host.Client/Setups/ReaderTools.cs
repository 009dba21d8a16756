using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Tests.Host;

/// <summary>The tools of Extras for a chat's readers.</summary>
public sealed class ReaderTools : IHostSetup
{
    public void Configure(MarkdownOptions options) =>
        options.UseHighlighting().UseMermaid().UseTableCopy().UseCodeDownload().UseDiagramZoom().UseLinkConfirmation("*.listed.example");
}
