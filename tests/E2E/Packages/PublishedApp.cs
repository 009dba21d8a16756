using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Tests.E2E.Packages;

/// <summary>The result of <c>dotnet publish</c>, with what it printed.</summary>
internal sealed record PublishedApp(string Name, string Folder, string Log)
{
    private const string AnyFreePort = "http://127.0.0.1:0", Listening = "Now listening on: ";

    /// <summary>What a server app has logged since it started. It is complete once the visit is over.</summary>
    public Task<string> Output { get; private set; } = Task.FromResult("");

    /// <summary>Runs a server app for the length of a visit.</summary>
    public async Task RunAsync(Func<Uri, Task> visit)
    {
        using var server = new Command(Folder, "dotnet", $"{Name}.dll", "--urls", AnyFreePort).Start();
        try
        {
            var errors = server.StandardError.ReadToEndAsync();
            var line = "";
            while (!line.Contains(Listening, StringComparison.Ordinal))
            {
                line = await server.StandardOutput.ReadLineAsync()
                    ?? throw new InvalidOperationException($"{Name} did not start: {await errors}");
            }

            // A full pipe would block the server.
            Output = server.StandardOutput.ReadToEndAsync();
            await visit(new(line.Split(Listening)[1]));
        }
        finally
        {
            server.Kill(entireProcessTree: true);
            await server.WaitForExitAsync();
            await Output;
        }
    }

    /// <summary>Serves a WebAssembly app's files for the length of a visit.</summary>
    public async Task ServeAsync(Func<Uri, Task> visit)
    {
        var builder = WebApplication.CreateSlimBuilder(new WebApplicationOptions { ContentRootPath = Folder });
        builder.Logging.ClearProviders();
        builder.WebHost.UseUrls(AnyFreePort);
        await using var server = builder.Build();
        server.UseDefaultFiles().UseStaticFiles(new StaticFileOptions { ServeUnknownFileTypes = true });
        await server.StartAsync();
        await visit(new(server.Urls.Single()));
    }
}
