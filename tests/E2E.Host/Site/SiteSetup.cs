using MarkdownBlazor.Tests.Host.Islands;
using MarkdownBlazor.Tests.Host.Samples;
using Microsoft.AspNetCore.Components.Web;

namespace MarkdownBlazor.Tests.Host;

/// <summary>
/// The folder Content as a static site with islands and as one on a circuit, and the same for a folder that tests write to.
/// </summary>
public sealed class SiteSetup : IDisposable
{
    private static readonly string[] Names = ["site", "circuit-site", "scratch", "circuit-scratch"];

    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory();

    public string ScratchFolder => _scratch.FullName;

    public static void AddTo(IServiceCollection services)
    {
        var setup = new SiteSetup();
        services.AddSingleton(_ => setup);
        services.AddMarkdownBlazor("site", options =>
        {
            options.Components.Add<Counter>(configure: counter => counter.RenderMode = RenderMode.InteractiveServer);
            options.Components.Add<Fold>(configure: fold => fold.RenderMode = RenderMode.InteractiveServer);
        });
        foreach (var name in Names)
        {
            var isScratch = name.EndsWith("scratch", StringComparison.Ordinal);
            services.AddMarkdownSite(name, isScratch ? setup.ScratchFolder : "Site/Content", site =>
            {
                site.Title = "Harbour";
                site.Profile = "site";
                site.Watch = isScratch;
                site.ShowProblems = true;
            });
        }
    }

    public static void Map(WebApplication app)
    {
        // The services only dispose what has been asked for.
        app.Services.GetRequiredService<SiteSetup>();
        foreach (var name in Names) app.MapMarkdownSite(name, name);
    }

    public void Dispose() => _scratch.Delete(recursive: true);
}
