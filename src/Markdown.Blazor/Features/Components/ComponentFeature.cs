using MarkdownBlazor.Plugins;

namespace MarkdownBlazor.Features.Components;

internal static class ComponentFeature
{
    public static BuiltIn Plugin() => new(new ComponentPlugin(), isOn: true);

    public static BuiltIn Guards() => new(new GuardPlugin(), isOn: true) { IsGuard = true };

    public static BuiltIn Fallback() => new(new FallbackPlugin(), isOn: true);
}
