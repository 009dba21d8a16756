using System.Threading.Channels;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace MarkdownBlazor.Site.Hosting;

/// <summary>Tells a static page the site's version as server-sent events: at once, and after each change.</summary>
internal static class ChangeStream
{
    public const string Path = "_changes";

    public static async Task SendAsync(MarkdownSite site, HttpContext context)
    {
        // An open stream would keep the app from stopping.
        var stopping = context.RequestServices.GetRequiredService<IHostApplicationLifetime>().ApplicationStopping;
        using var ending = CancellationTokenSource.CreateLinkedTokenSource(stopping, context.RequestAborted);
        var changes = Channel.CreateBounded<bool>(1);
        void Note(object? sender, EventArgs e) => changes.Writer.TryWrite(true);

        context.Response.ContentType = "text/event-stream";
        context.Response.Headers.CacheControl = "no-store";
        site.Changed += Note;
        try
        {
            do
            {
                await context.Response.WriteAsync($"data: {site.Snapshot.Version}\n\n", ending.Token);
                await context.Response.Body.FlushAsync(ending.Token);
            }
            while (await changes.Reader.ReadAsync(ending.Token));
        }
        catch (OperationCanceledException)
        {
            // The page or the app has closed, which is the only way that this ends.
        }
        finally
        {
            site.Changed -= Note;
        }
    }
}
