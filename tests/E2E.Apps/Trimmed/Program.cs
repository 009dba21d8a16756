using Microsoft.AspNetCore.Components.WebAssembly.Hosting;
using Trimmed;

// A trim warning on purpose, which shows that the publish reports them.
if (args is [var typeName]) Console.WriteLine(Type.GetType(typeName));

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.RootComponents.Add<App>("#app");
App.AddServices(builder.Services);
await builder.Build().RunAsync();
