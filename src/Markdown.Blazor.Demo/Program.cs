using System.Text;
using MarkdownBlazor;
using MarkdownBlazor.Demo;
using MarkdownBlazor.Demo.Chat;
using MarkdownBlazor.Demo.Manual;
using MarkdownBlazor.Demo.Playground;
using MarkdownBlazor.Demo.Widgets;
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
builder.Services.AddSingleton(ManualLibrary.FromResources());

var app = builder.Build();
app.UseStatusCodePagesWithReExecute("/not-found", createScopeForStatusCodePages: true);
app.UseAntiforgery();
app.MapStaticAssets();
app.MapGet("/docs/{name}.png", (string name) =>
    typeof(App).Assembly.GetManifestResourceStream($"docs/{name}.png") is { } image
        ? Results.Stream(image, "image/png")
        : Results.NotFound());
app.MapGet("/playground/key.pem", () => Results.File(Encoding.ASCII.GetBytes(DemoKey.PrivatePem), "application/x-pem-file", "key.pem"));
app.MapRazorComponents<App>()
    .AddInteractiveServerRenderMode()
    .AddInteractiveWebAssemblyRenderMode()
    .AddAdditionalAssemblies(typeof(Showcase).Assembly);
app.Run();
