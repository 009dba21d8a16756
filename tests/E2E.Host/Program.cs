using MarkdownBlazor.Tests.Host;

var builder = WebApplication.CreateBuilder(args);
builder.WebHost.UseStaticWebAssets();
builder.Services.AddRazorComponents()
    .AddInteractiveServerComponents(options => options.DetailedErrors = true)
    .AddInteractiveWebAssemblyComponents();
builder.Services.AddSingleton<ScenarioStore>();
SignIn.AddTo(builder.Services);
SiteSetup.AddTo(builder.Services);
HostSetups.AddTo(builder.Services, typeof(HostApp).Assembly.GetTypes());

var app = builder.Build();
app.UseAntiforgery();
app.MapStaticAssets();
SignIn.Map(app);
SiteSetup.Map(app);
BootstrapSetup.MapStylesheet(app);
app.MapRazorComponents<HostApp>()
    .AddInteractiveServerRenderMode()
    .AddInteractiveWebAssemblyRenderMode()
    .AddAdditionalAssemblies(typeof(Scenario).Assembly);
app.Run();
