namespace MarkdownBlazor.Plugins;

/// <summary>A plugin that belongs to one document, and not to the options. It adds no syntax.</summary>
internal static class AddedPlugin
{
    /// <summary>Gives a processor that runs the plugin last in its stage.</summary>
    public static MarkdownProcessor Adding(this MarkdownProcessor processor, MarkdownPlugin? plugin)
    {
        if (plugin is null) return processor;

        var plugins = processor.Plugins;
        var at = Array.FindLastIndex(plugins, other => other.Stage <= plugin.Stage) + 1;
        return processor.WithPlugins([.. plugins.AsSpan(..at), plugin, .. plugins.AsSpan(at..)], processor.LastStage);
    }
}
