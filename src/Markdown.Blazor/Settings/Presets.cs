namespace MarkdownBlazor.Settings;

/// <summary>The presets that have a feature. Each preset's bit is the one at its number in <see cref="MarkdownPreset"/>.</summary>
[Flags]
internal enum Presets
{
    /// <summary>The feature is opt-in.</summary>
    None = 0,
    Default = 1,
    GitHub = 2,
    CommonMark = 4,
    Chat = 8,
    FromChat = Chat | Default,
    FromGitHub = GitHub | FromChat,
    All = CommonMark | FromGitHub,
}

internal static class PresetExtensions
{
    public static bool IsIn(this MarkdownPreset preset, Presets presets) => ((int)presets & (1 << (int)preset)) != 0;

    /// <summary>Whether a feature is on: by its own switch, else by the preset.</summary>
    public static bool IsOn(this MarkdownOptions options, FeatureOptions feature, Presets presets) =>
        feature.Enabled ?? options.Preset.IsIn(presets);
}
