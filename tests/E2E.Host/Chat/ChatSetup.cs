using MarkdownBlazor.Extras;
using MarkdownBlazor.Tests.Host.Samples;
using Microsoft.Extensions.AI;

namespace MarkdownBlazor.Tests.Host.Chat;

/// <summary>The services of the manual's chat page.</summary>
public sealed class ChatSetup : IHostSetup
{
    public void AddServices(IServiceCollection services)
    {
        // begin-snippet: chat-setup
        services.AddSingleton<IChatClient, ScriptedChatClient>();
        services.AddMarkdownBlazor("chat", options =>
        {
            options.Preset = MarkdownPreset.Chat;
            options.Components.Add<Counter>();
            options.UseHighlighting().UseMath().UseTableCopy();
        });
        // end-snippet
    }
}
