using MarkdownBlazor.Extras;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests;

internal static class ExtrasSample
{
    public static void Register(IServiceCollection services)
    {
        // begin-snippet: extras-setup
        services.AddMarkdownBlazor(options => options.UseHighlighting().UseMath().UseMermaid());
        // end-snippet
    }

    public static MarkdownOptions AddTools(MarkdownOptions options)
    {
        // begin-snippet: extras-tools
        options.UseHighlighting().UseMermaid();
        options.UseTableCopy().UseCodeDownload().UseDiagramZoom().UseLinkConfirmation("example.org", "*.example.org");
        // end-snippet
        return options;
    }
}
