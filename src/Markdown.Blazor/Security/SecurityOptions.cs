using MarkdownBlazor.Security;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>The policy that every node passes last. The lists change what the level allows, and a denial wins.</summary>
public sealed record SecurityOptions
{
    private LevelChoice _level;

    /// <summary>How far authors are trusted. Until it is set, it is Strict in the chat preset and Safe in the others.</summary>
    public SecurityLevel Level { get => _level.Read(); set => _level.Write(value); }

    /// <summary>Lets <c>on*</c> attributes through, so authors can run script. <see cref="SecurityLevel.Strict"/> ignores it.</summary>
    public bool AllowEventHandlers { get; set; }

    /// <summary>More tags, such as <c>video</c>.</summary>
    public IList<string> AllowedTags { get; private init; } = new SettingList();

    /// <summary>Tags to refuse, from Markdown and raw HTML alike.</summary>
    public IList<string> DeniedTags { get; private init; } = new SettingList();

    /// <summary>More attributes, on any element. Addresses and styles in them are still checked.</summary>
    public IList<string> AllowedAttributes { get; private init; } = new SettingList();

    /// <summary>Attributes to refuse.</summary>
    public IList<string> DeniedAttributes { get; private init; } = new SettingList();

    /// <summary>Schemes besides http, https, mailto, tel, ftp and xmpp. <c>data</c> allows embedded images only.</summary>
    public IList<string> AllowedSchemes { get; private init; } = new SettingList();

    /// <summary>Schemes to refuse.</summary>
    public IList<string> DeniedSchemes { get; private init; } = new SettingList();

    /// <summary>More CSS properties for <see cref="SecurityLevel.Safe"/>.</summary>
    public IList<string> AllowedStyles { get; private init; } = new SettingList();

    /// <summary>
    /// The hosts that images may come from under <see cref="SecurityLevel.Strict"/>. <c>*.example.org</c> covers subdomains.
    /// </summary>
    public IList<string> ImageHosts { get; private init; } = new SettingList();

    /// <summary>Sees every address in a document, and returns it, another one, or null to refuse it. The result is still checked.</summary>
    public Func<UrlContext, string?>? RewriteUrl { get; set; }

    internal void Follow(MarkdownPreset preset) =>
        _level.Default = preset == MarkdownPreset.Chat ? SecurityLevel.Strict : SecurityLevel.Safe;

    internal SecurityOptions Copy() => this with
    {
        AllowedTags = new SettingList(AllowedTags),
        DeniedTags = new SettingList(DeniedTags),
        AllowedAttributes = new SettingList(AllowedAttributes),
        DeniedAttributes = new SettingList(DeniedAttributes),
        AllowedSchemes = new SettingList(AllowedSchemes),
        DeniedSchemes = new SettingList(DeniedSchemes),
        AllowedStyles = new SettingList(AllowedStyles),
        ImageHosts = new SettingList(ImageHosts),
    };
}
