using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor;

/// <summary>Stores a tree as JSON.</summary>
public static class JsonExtensions
{
    /// <summary>
    /// Writes the nodes with their positions, the front matter, the outline and the diagnostics.
    /// <c>processor.From(json, "json").ToTree()</c> reads them back, in this release and every later one.
    /// </summary>
    /// <param name="tree">The document.</param>
    /// <param name="indented">Whether to lay the text out for people to read.</param>
    public static string ToJson(this MarkdownTree tree, bool indented = false)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return TreeJsonWriter.Write(tree, indented);
    }
}
