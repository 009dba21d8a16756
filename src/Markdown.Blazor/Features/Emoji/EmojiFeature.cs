using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Emoji;

internal static class EmojiFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) =>
        new(new EmojiPlugin(), options.IsOn(options.Emoji, Presets.FromGitHub));
}
