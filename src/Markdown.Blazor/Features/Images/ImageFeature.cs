using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Images;

internal static class ImageFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new ImagePlugin(), options.IsOn(options.Images, Presets.Default));

    public static BuiltIn Unwrap(MarkdownOptions options) =>
        new(new ImageUnwrapPlugin(), options.Images.Unwrap && options.Images.Enabled != false);
}
