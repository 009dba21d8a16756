using MarkdownBlazor.Plugins;
using MarkdownBlazor.Settings;

namespace MarkdownBlazor.Features.Formulas;

internal static class MathFeature
{
    public static BuiltIn Plugin(MarkdownOptions options) => new(new MathPlugin(), options.IsOn(options.Math, Presets.FromGitHub));
}
