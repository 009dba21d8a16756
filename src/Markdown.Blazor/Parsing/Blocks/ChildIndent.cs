using Markdig.Syntax;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>The indent in a container whose children are indented as the author likes.</summary>
internal static class ChildIndent
{
    /// <summary>Each block that starts directly inside sets the indent anew.</summary>
    public static int Of(ContainerBlock container, Block innermost, int lineIndent)
    {
        var mayStartChild = innermost == container || (innermost.Parent == container && innermost is ParagraphBlock);
        if (mayStartChild) return lineIndent;

        var current = ((IFencedContainer)container).ContentIndent;
        return innermost is FencedCodeBlock ? current : Math.Min(current, lineIndent);
    }
}
