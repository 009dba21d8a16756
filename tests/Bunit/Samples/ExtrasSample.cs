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
}
