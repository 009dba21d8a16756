using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.JSInterop;

namespace MarkdownBlazor.Features.Encryption;

/// <summary>Has the browser open a block with the key in a file input. Only the outcome comes back.</summary>
internal static class BrowserDecryption
{
    private const string Failed = "The text could not be opened. Try again.";

    /// <summary>Gives the text, or the English words for what went wrong, or neither if no file was chosen.</summary>
    public static async Task<(string? Text, string? Problem)> OpenAsync(
        IServiceProvider services, ElementReference input, string? integrity, int maxLength, CancellationToken cancellation)
    {
        try
        {
            await using var module = await services.GetRequiredService<IJSRuntime>()
                .InvokeAsync<IJSObjectReference>("import", cancellation, "./_content/Markdown.Blazor/unlock.js");

            // A circuit closes at a return value of more than 32 KB, but takes a stream of any length.
            await using var answer = await module.InvokeAsync<IJSStreamReference>("unlock", cancellation, input, integrity);
            if (answer.Length > (3L * maxLength) + "opened\n".Length) return (null, "This document is too long to show.");
            using var reader = new StreamReader(await answer.OpenReadStreamAsync(answer.Length, cancellation));
            return await reader.ReadLineAsync(cancellation) switch
            {
                "opened" => (await reader.ReadToEndAsync(cancellation), null),
                "no-file" => (null, null),
                "no-key" => (null, "This file is not an RSA private key in PEM format."),
                "passphrase" => (null, "This key is protected by a passphrase. Choose a copy without one."),
                "wrong-key" => (null, "This key does not open this text."),
                "damaged" => (null, "The encrypted text is damaged."),
                "insecure" => (null, "The browser only decrypts on a page that is served over HTTPS."),
                _ => (null, Failed),
            };
        }
        catch (Exception e)
            when (e is JSException or JSDisconnectedException or OperationCanceledException or IOException or TimeoutException)
        {
            return (null, Failed);
        }
    }
}
