using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Headings;

internal static class HeadingFeature
{
    public static BuiltIn Ids(MarkdownOptions options) =>
        new(new HeadingIdPlugin(), options.IsOn(options.HeadingIds, options.Headings.Permalinks ? Presets.All : Presets.FromGitHub));

    public static BuiltIn Permalinks(MarkdownOptions options) => new(new PermalinkPlugin(), options.Headings.Permalinks);

    public static BuiltIn Offset(MarkdownOptions options) =>
        new(new HeadingOffsetPlugin(options.Headings.LevelOffset), options.Headings.LevelOffset != 0);
}
