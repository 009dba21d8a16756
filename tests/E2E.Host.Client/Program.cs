using MarkdownBlazor.Tests.Host;
using Microsoft.AspNetCore.Components.WebAssembly.Hosting;

var builder = WebAssemblyHostBuilder.CreateDefault(args);
HostSetups.AddTo(builder.Services);
await builder.Build().RunAsync();
