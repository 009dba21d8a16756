using MarkdownBlazor;
using MarkdownBlazor.Extras;
using Microsoft.AspNetCore.Components.Web;
using Net8;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddMarkdownBlazor(options =>
{
    options.UseHighlighting().UseMath().UseMermaid();
    options.Components.Add<Counter>(configure: counter => counter.RenderMode = RenderMode.InteractiveServer);
});
builder.Services.AddMarkdownSite("docs");

var app = builder.Build();
app.UseStaticFiles();
app.UseAntiforgery();
app.MapMarkdownSite("/docs");
app.MapRazorComponents<App>().AddInteractiveServerRenderMode();
app.Run();
