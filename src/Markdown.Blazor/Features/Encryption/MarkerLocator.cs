using MarkdownBlazor.Documents;
using MarkdownBlazor.Plugins;

namespace MarkdownBlazor.Features.Encryption;

/// <summary>
/// Finds the marker in the very reading that the text would get without one: the same syntax, front matter and masks. Any other reading
/// could take the marker for code. The nodes are shown to nobody.
/// </summary>
internal sealed class MarkerLocator
{
    private readonly List<LiveDocument> _readings = [];

    public MarkerLocator(MarkdownProcessor processor)
    {
        MarkdownPlugin[] readers =
            [.. processor.Plugins.Where(plugin => plugin is not EncryptionPlugin).Select(plugin => new Reader(plugin))];
        _readings.Add(new(processor.WithPlugins(readers, PluginStage.Parse)));

        // A marker counts inside a mask too.
        if (processor.Syntax.Concealer is not null) _readings.Add(new(processor.WithPlugins(readers, PluginStage.Parse, conceals: false)));
    }

    public (int Start, int End)? Find(string text) => _readings.Min(reading => EncryptionMarker.Find(text, reading));

    /// <summary>A plugin's part in reading the text, without its changes to the nodes.</summary>
    private sealed class Reader(MarkdownPlugin plugin) : MarkdownPlugin(plugin.Name, PluginStage.Parse, PluginScope.Element)
    {
        internal override void Prepare(PreparedSource source) => plugin.Prepare(source);
    }
}
