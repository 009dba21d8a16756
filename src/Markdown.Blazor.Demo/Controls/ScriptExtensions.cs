using Microsoft.JSInterop;

namespace MarkdownBlazor.Demo.Controls;

internal static class ScriptExtensions
{
    /// <summary>Disposes a script's object, unless the browser has already gone and taken it along.</summary>
    public static async ValueTask ReleaseAsync(this IJSObjectReference? reference)
    {
        try
        {
            if (reference is not null) await reference.DisposeAsync();
        }
        catch (JSDisconnectedException)
        {
        }
    }
}
