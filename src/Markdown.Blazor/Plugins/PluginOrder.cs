using MarkdownBlazor.Binding;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Plugins;

/// <summary>Decides which plugins run, and in what order.</summary>
internal static class PluginOrder
{
    private const int FirstNumber = -290;
    private const int Step = 10;

    public static MarkdownPlugin[] Resolve(BuiltIn[] builtIn, PluginSet own)
    {
        var stages = new Dictionary<string, PluginStage>(StringComparer.OrdinalIgnoreCase);
        foreach (var plugin in builtIn.Select(entry => entry.Plugin).Concat(own.Added)) stages[plugin.Name] = plugin.Stage;
        foreach (var name in own.Disabled) StageOf(name, "It cannot be disabled.", stages);

        var added = own.Added.Where(plugin => !own.IsDisabled(plugin.Name)).ToList();
        var replacedStages = MainStages(added);
        foreach (var plugin in added) CheckConstraints(plugin, stages);

        // The main plugin of the parse stage replaces only the parser, and not the stage's other plugins.
        replacedStages.Remove(PluginStage.Parse);
        Number(builtIn);
        var active = builtIn
            .Where(entry => entry.IsOn && !own.Displaces(entry.Plugin.Name) && !replacedStages.Contains(entry.Plugin.Stage))
            .Select(entry => entry.Plugin)
            .Concat(added)
            .OrderBy(plugin => plugin.Stage).ThenBy(plugin => !plugin.IsMain).ThenBy(plugin => plugin.Order)
            .ToList();

        var sorted = builtIn.Where(entry => entry.IsGuard && !active.Contains(entry.Plugin)).Select(entry => entry.Plugin).ToList();
        foreach (var plugin in active) AddInOrder(plugin, active, sorted, path: []);
        return [.. sorted];
    }

    /// <summary>Plugins that share a number keep the list's order, because the sort is stable.</summary>
    private static void Number(BuiltIn[] builtIn)
    {
        PluginStage? stage = null;
        var number = 0;
        foreach (var entry in builtIn)
        {
            if (entry.Plugin.Stage != stage) number = FirstNumber - Step;
            if (!entry.SharesNumber) number += Step;
            stage = entry.Plugin.Stage;
            entry.Plugin.SetOrder(number);
        }
    }

    private static List<PluginStage> MainStages(List<MarkdownPlugin> plugins)
    {
        var mains = plugins.Where(plugin => plugin.IsMain).GroupBy(plugin => plugin.Stage).ToList();
        if (mains.Find(stage => stage.Count() > 1) is { } rivals)
        {
            throw new InvalidOperationException(
                $"The stage {rivals.Key} has more than one main plugin: {Names(rivals, ", ")}. Disable all but one.");
        }
        return mains.ConvertAll(stage => stage.Key);
    }

    private static void CheckConstraints(MarkdownPlugin plugin, Dictionary<string, PluginStage> stages)
    {
        foreach (var (name, direction) in plugin.Before.Select(name => (name, 1)).Concat(plugin.After.Select(name => (name, -1))))
        {
            var stage = StageOf(name, $"Correct the Before or After of '{plugin.Name}'.", stages);
            if (stage.CompareTo(plugin.Stage) * direction < 0)
            {
                throw new InvalidOperationException(
                    $"The plugin '{plugin.Name}' cannot run {(direction > 0 ? "before" : "after")} '{name}', "
                    + $"because its stage is {plugin.Stage} and the other's is {stage}. Change its stage.");
            }
        }
    }

    private static PluginStage StageOf(string name, string advice, Dictionary<string, PluginStage> stages) =>
        stages.TryGetValue(name, out var stage) ? stage
        : throw new InvalidOperationException(
            $"No plugin is named '{name}'. {advice}{ComponentName.Suggest(name, stages.Keys)} The names are "
            + $"{string.Join(", ", stages.Keys)}.");

    private static void AddInOrder(MarkdownPlugin plugin, List<MarkdownPlugin> active, List<MarkdownPlugin> sorted, List<MarkdownPlugin> path)
    {
        if (sorted.Contains(plugin)) return;
        if (path.IndexOf(plugin) is >= 0 and var start)
        {
            throw new InvalidOperationException(
                $"These plugins wait for each other: {Names([.. path.Skip(start), plugin], " after ")}. Remove one Before or After.");
        }

        path.Add(plugin);
        foreach (var other in active)
        {
            if (Lists(plugin.After, other) || Lists(other.Before, plugin)) AddInOrder(other, active, sorted, path);
        }
        path.RemoveAt(path.Count - 1);
        sorted.Add(plugin);
    }

    private static bool Lists(IReadOnlyList<string> names, MarkdownPlugin plugin) =>
        names.Count > 0 && names.Contains(plugin.Name, StringComparer.OrdinalIgnoreCase);

    private static string Names(IEnumerable<MarkdownPlugin> plugins, string separator) =>
        string.Join(separator, plugins.Select(plugin => $"'{plugin.Name}'"));
}
