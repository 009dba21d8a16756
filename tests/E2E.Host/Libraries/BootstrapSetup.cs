namespace MarkdownBlazor.Tests.Host;

/// <summary>A component in Bootstrap's markup, as an app from Blazor's template would write it. The page gets the stylesheet.</summary>
public sealed class BootstrapSetup : IHostSetup
{
    public void Configure(MarkdownOptions options) => options.Components.Add<BootstrapPanel>();

    internal static void MapStylesheet(WebApplication app)
    {
        var path = Path.Combine(app.Environment.ContentRootPath, "Libraries/node_modules/bootstrap/dist/css/bootstrap.min.css");
        app.MapGet("/bootstrap.css", () => Results.File(path, "text/css"));
    }
}
