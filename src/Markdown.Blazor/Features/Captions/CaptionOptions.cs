using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>Options for captions. Each entry gives a kind of subject its trigger, and the empty trigger removes it.</summary>
public sealed record CaptionOptions : FeatureOptions
{
    /// <summary>Triggers for a line in the subject's last paragraph. The kinds are blockquote, image, inlineMath and iframe.</summary>
    public IDictionary<string, string> Internal { get; private init; } =
        new SettingMap<string> { ["blockquote"] = "Source:", ["image"] = "Figure:" };

    /// <summary>Triggers for the line after the subject. The kinds are table, code, math and list.</summary>
    public IDictionary<string, string> External { get; private init; } =
        new SettingMap<string> { ["table"] = "Table:", ["code"] = "Code:" };

    /// <summary>Whether any text after a paragraph's one leading image is its caption.</summary>
    public bool TextAfterImage { get; set; }

    /// <summary>An image override that asks for captions gets them whatever the options say.</summary>
    internal bool TakesAnyText(ComponentMap components) =>
        (TextAfterImage && Enabled != false) || components.FindOverride("img")?.Options.Caption is not null;

    internal override CaptionOptions Copy() =>
        this with { Internal = new SettingMap<string>(Internal), External = new SettingMap<string>(External) };
}
