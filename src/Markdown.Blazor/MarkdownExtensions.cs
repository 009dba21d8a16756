using MarkdownBlazor.Features.FrontMatter;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor;

/// <summary>Writes a tree as Markdown.</summary>
public static class MarkdownExtensions
{
    /// <summary>Writes Markdown that gives the same document when it is read with the tree's own options.</summary>
    /// <remarks>
    /// It is written from the nodes, not copied from the source. A tree holds no secrets, so neither does the result:
    /// masked text is written as its mask, and an encrypted block as the <c>script</c> element with its ciphertext.
    /// </remarks>
    public static string ToMarkdown(this MarkdownTree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        var body = MarkdownWriter.Write(IsTooDeep(tree) ? tree.CheckedChildren : tree.Children, tree.Processor);
        if (tree.AuthoredFrontMatter.Count == 0) return body;
        var fence = tree.FrontMatterFormat == FrontMatterFormat.Toml ? "+++\n" : "---\n";
        return string.Concat(
            fence, FrontMatterWriter.Write(tree.AuthoredFrontMatter, tree.FrontMatterFormat), fence, body.Length == 0 ? "" : "\n", body);
    }

    /// <summary>The writer recurses. The policy bounds the depth, but the tree of a run that stopped early has not passed it.</summary>
    private static bool IsTooDeep(MarkdownTree tree)
    {
        if (tree.Processor.LastStage >= PluginStage.Finalize) return false;
        var level = tree.Children.OfType<ParentNode>().ToList();
        for (var depth = 0; depth < tree.Processor.Options.Limits.MaxDepth && level.Count > 0; depth++)
            level = [.. level.SelectMany(node => node.Children.OfType<ParentNode>())];
        return level.Count > 0;
    }
}
