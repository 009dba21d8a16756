using MarkdownBlazor.Settings;

namespace MarkdownBlazor;

/// <summary>The app's own plugins, and the names of the plugins that are switched off.</summary>
public sealed class PluginSet
{
    private readonly List<MarkdownPlugin> _added = [];

    /// <summary>The names of the plugins that do not run, built in or not. An unknown name throws when a processor is made.</summary>
    public IList<string> Disabled { get; } = new SettingList();

    internal IReadOnlyList<MarkdownPlugin> Added => _added;

    /// <summary>Adds a plugin, in the place of any other with its name, built in or not.</summary>
    public PluginSet Add(MarkdownPlugin plugin)
    {
        ArgumentNullException.ThrowIfNull(plugin);
        ArgumentException.ThrowIfNullOrWhiteSpace(plugin.Name);
        var earlier = _added.FindIndex(other => IsSameName(other.Name, plugin.Name));
        if (earlier < 0) _added.Add(plugin);
        else _added[earlier] = plugin;
        ((SettingList)Disabled).RemoveAll(name => IsSameName(name, plugin.Name));
        return this;
    }

    /// <summary>Switches a plugin off.</summary>
    public PluginSet Disable(string name)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        Disabled.Add(name);
        return this;
    }

    /// <summary>Lists the app's own plugins in the order of adding, also those that are disabled.</summary>
    /// <remarks>It is no property, because configuration would be bound to one.</remarks>
    public IReadOnlyList<MarkdownPlugin> GetAdded() => [.. _added];

    internal static bool IsSameName(string left, string right) => string.Equals(left, right, StringComparison.OrdinalIgnoreCase);

    internal bool IsDisabled(string name) => Disabled.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>Whether the built-in plugin with a name is disabled or replaced.</summary>
    internal bool Displaces(string name) => IsDisabled(name) || _added.Exists(plugin => IsSameName(plugin.Name, name));

    internal bool SameAs(PluginSet other) => _added.SequenceEqual(other._added) && Disabled.Equals(other.Disabled);

    internal PluginSet Copy()
    {
        var copy = new PluginSet();
        copy._added.AddRange(_added);
        ((SettingList)copy.Disabled).AddRange(Disabled);
        return copy;
    }
}
