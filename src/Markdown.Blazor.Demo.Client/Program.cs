using MarkdownBlazor.Demo;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
builder.Services.AddMarkdownBlazor(DemoOptions.Configure);
await builder.Build().RunAsync();
