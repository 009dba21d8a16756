namespace MarkdownBlazor;

/// <summary>
/// How much of a document a plugin must see at once. The less it needs, the less runs again when text changes. The scope of a plugin
/// that does not override <see cref="MarkdownPlugin.Transform"/> does not count.
/// </summary>
public enum PluginScope
{
    /// <summary>
    /// Like <see cref="Block"/>, but a long list, table or code block that is still growing may come with only some of
    /// its items, rows or lines.
    /// </summary>
    Element,

    /// <summary>One top-level block, or a few that belong together. It runs again only for blocks that change.</summary>
    Block,

    /// <summary>All top-level nodes. It runs again at each change, and so do the plugins after it.</summary>
    Document,

    /// <summary>
    /// The least: each node with those around it. Any long container, table or code block may come with only some of its blocks, rows or
    /// lines, though always with its first and last. Running text comes whole, and so does what
    /// <see cref="PluginContext.NeedWhole"/> asks for. A change then costs the same at any depth.
    /// </summary>
    Node,
}
