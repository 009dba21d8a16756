using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Demo.Chat;

/// <summary>The chat preset, with and without its repair of slips.</summary>
public static class ChatProfiles
{
    public const string Repaired = "chat", Unrepaired = "chat-unrepaired";

    public static void AddChatProfiles(this IServiceCollection services)
    {
        services.AddMarkdownBlazor(Repaired, Configure);
        services.AddMarkdownBlazor(Unrepaired, options =>
        {
            Configure(options);
            options.Repair.Enabled = false;
        });
    }

    private static void Configure(MarkdownOptions options)
    {
        DemoOptions.Configure(options);
        options.Preset = MarkdownPreset.Chat;
        options.UseTableCopy().UseCodeDownload().UseDiagramZoom().UseLinkConfirmation();
    }
}
