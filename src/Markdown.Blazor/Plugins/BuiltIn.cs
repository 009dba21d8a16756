namespace MarkdownBlazor.Plugins;

/// <summary>One of the library's own plugins, as its feature sets it up for some options.</summary>
/// <param name="plugin">The plugin. It is made also when it is off, since others may name it.</param>
/// <param name="isOn">Whether the options turn it on.</param>
internal sealed class BuiltIn(MarkdownPlugin plugin, bool isOn)
{
    public MarkdownPlugin Plugin => plugin;

    public bool IsOn => isOn;

    /// <summary>Whether it guards something, and so runs first where it would be disabled or replaced.</summary>
    public bool IsGuard { get; init; }

    /// <summary>Whether it shares the order number of the plugin before it, which leaves the numbers of the later ones alone.</summary>
    public bool SharesNumber { get; private init; }

    public BuiltIn Inserted() => new(plugin, isOn) { IsGuard = IsGuard, SharesNumber = true };
}
