using System.Text;
using MarkdownBlazor;
using MarkdownBlazor.Demo;
using MarkdownBlazor.Demo.Chat;
using MarkdownBlazor.Demo.Playground;
using MarkdownBlazor.Demo.Widgets;
using MarkdownBlazor.Extras;
using Microsoft.AspNetCore.Components.Web;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddRazorComponents().AddInteractiveServerComponents().AddInteractiveWebAssemblyComponents();

builder.Services.AddMarkdownBlazor(DemoOptions.Configure);
builder.Services.AddChatProfiles();
builder.Services.AddMarkdownBlazor("islands", options =>
{
    DemoOptions.Configure(options);
    options.Components.Add<Counter>(configure: counter => counter.RenderMode = RenderMode.InteractiveServer);
    options.Components.Add<Savings>(configure: savings => savings.RenderMode = RenderMode.InteractiveServer);
});
builder.Services.AddMarkdownBlazor("manual", options => options.UseHighlighting().UseMath().UseMermaid().Headings.Permalinks = true);

// A published demo has its own copy of the manual.
var isPublished = Directory.Exists(Path.Combine(builder.Environment.ContentRootPath, "docs"));
builder.Services.AddMarkdownSite(isPublished ? "docs" : "../../docs", site =>
{
    site.Title = "Markdown.Blazor";
    site.Profile = "manual";
});

var app = builder.Build();
app.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true);
app.UseAntiforgery();
app.MapStaticAssets();
app.MapMarkdownSite("/docs");
app.MapGet("/playground/key.pem", () => Results.File(Encoding.ASCII.GetBytes(DemoKey.PrivatePem), "application/x-pem-file", "key.pem"));
app.MapRazorComponents<App>()
    .AddInteractiveServerRenderMode()
    .AddInteractiveWebAssemblyRenderMode()
    .AddAdditionalAssemblies(typeof(Showcase).Assembly);
app.Run();
