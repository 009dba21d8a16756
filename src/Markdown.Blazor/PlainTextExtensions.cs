using MarkdownBlazor.Writing;

namespace MarkdownBlazor;

/// <summary>Gives a document's words without its markup.</summary>
public static class PlainTextExtensions
{
    /// <summary>
    /// Writes the text for a search index or a preview. A blank line stands between blocks, a line end between items and
    /// rows, and a tab between cells. Images count as their alternative text, and components and slots as their children.
    /// </summary>
    public static string ToPlainText(this MarkdownTree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return PlainTextWriter.Write(tree.ChildrenWithoutData);
    }
}
