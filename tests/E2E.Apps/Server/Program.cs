using MarkdownBlazor;
using Server;

var builder = WebApplication.CreateBuilder(args);
builder.Services.AddRazorComponents().AddInteractiveServerComponents();
builder.Services.AddMarkdownBlazor(options => options.Components.Add<Counter>());
AddOns.Register(builder);

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
app.MapRazorComponents<App>().AddInteractiveServerRenderMode();
app.Run();

internal static partial class AddOns
{
    public static void Register(WebApplicationBuilder builder) => AddExtras(builder);

    static partial void AddExtras(WebApplicationBuilder builder);
}
