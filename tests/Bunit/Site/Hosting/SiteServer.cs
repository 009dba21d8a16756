using System.Net;
using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Components.Authorization;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Tests.Site.Hosting;

/// <summary>A real server on a loopback port, with one folder at /docs and, with parts of the app's own, at /own.</summary>
internal sealed class SiteServer(WebApplication app, RecordedLog log) : IAsyncDisposable
{
    private const string RoleHeader = "Test-Role";

    private readonly HttpClient _client = new(new HttpClientHandler { AllowAutoRedirect = false, UseProxy = false });

    public IServiceProvider Services => app.Services;

    public RecordedLog Log => log;

    public string Origin => app.Urls.Single();

    public static async Task<SiteServer> StartAsync(
        SiteFolder folder, Action<MarkdownOptions>? options = null, Action<MarkdownSiteOptions>? site = null, string pathBase = "")
    {
        var log = new RecordedLog();
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { EnvironmentName = "Production" });
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        builder.Logging.ClearProviders().AddProvider(log).SetMinimumLevel(LogLevel.Warning);
        builder.Services.AddRazorComponents();
        builder.Services.AddAuthorizationCore(policies => policies.AddPolicy("Bosses", policy => policy.RequireRole("admin")));
        builder.Services.AddMarkdownBlazor(markdown => markdown.Components.Add<AuthorizeView>()).AddMarkdownBlazor(options);
        builder.Services.AddMarkdownSite(folder.Root, site).AddMarkdownSite("own", folder.Root);
        builder.Services.AddAuthorization();

        var app = builder.Build();
        app.UsePathBase(pathBase);
        app.Use((context, next) =>
        {
            if (context.Request.Headers[RoleHeader] is [{ } role]) context.User = SiteFolder.User(role);
            return next(context);
        });
        app.UseRouting().UseAntiforgery();

        // begin-snippet: guide-site-map
        app.MapMarkdownSite("/docs");
        // end-snippet
        app.MapMarkdownSite("/own", "own");
        app.MapRazorComponents<SiteApp>();
        await app.StartAsync();
        return new(app, log);
    }

    /// <summary>Sends the path exactly as it is written.</summary>
    public async Task<Answer> GetAsync(string path, string? role = null, params (string Name, string Value)[] headers)
    {
        var address = new Uri(Origin + path, new UriCreationOptions { DangerousDisablePathAndQueryCanonicalization = true });
        using var request = new HttpRequestMessage(HttpMethod.Get, address);
        if (role is not null) request.Headers.Add(RoleHeader, role);
        foreach (var (name, value) in headers) request.Headers.Add(name, value);

        using var response = await _client.SendAsync(request);
        var all =
            response.Headers.Concat(response.Content.Headers).ToDictionary(header => header.Key, header => string.Join(", ", header.Value));
        return new(response.StatusCode, await response.Content.ReadAsStringAsync(), all);
    }

    public async ValueTask DisposeAsync()
    {
        _client.Dispose();
        await app.DisposeAsync();
    }
}

internal sealed record Answer(HttpStatusCode Status, string Body, Dictionary<string, string> Headers)
{
    public string[] Texts(string selector) => [.. Select(selector).Select(element => element.TextContent.Trim())];

    public string[] Values(string selector, string attribute) => [.. Select(selector).Select(element => element.GetAttribute(attribute)!)];

    private IHtmlCollection<IElement> Select(string selector) => new HtmlParser().ParseDocument(Body).QuerySelectorAll(selector);
}
