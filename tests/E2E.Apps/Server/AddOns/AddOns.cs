using MarkdownBlazor;
using MarkdownBlazor.Extras;

internal static partial class AddOns
{
    static partial void AddExtras(WebApplicationBuilder builder)
    {
        builder.Services.AddMarkdownBlazor(options => options.UseHighlighting().UseMath().UseMermaid());
    }
}
