using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary>A line that starts with a colon and a space defines the paragraph above it.</summary>
internal static class DefinitionLists
{
    public static void AddDefinitionLists(this MarkdownSyntax syntax)
    {
        syntax.AddBlock(":", Open);
        syntax.KeepWithPrevious(": ");
        syntax.KeepWithPrevious(":\t");
    }

    public static Nodes Join(Nodes nodes) =>
        nodes.RewriteSiblings((siblings, _) => siblings.Any(IsDefinition) ? JoinSiblings(siblings) : siblings);

    private static Box? Open(SyntaxLine line)
    {
        if (line.Text is not [':', ' ' or '\t', .. var rest] || rest.IsWhiteSpace()) return null;

        var marker = line.Text.Length - rest.TrimStart().Length;
        var indent = line.Text[1] == '\t' ? 4 : Math.Min(4, line.Indent + marker);
        line.Skip(marker);
        var node = new ElementNode("dd") { Construct = Construct.Directive };
        return new(node, next => next.SkipIndent(indent) ? LineRole.Inside : LineRole.Outside);
    }

    private static bool IsDefinition(MarkdownNode node) => node is ElementNode { Name: "dd", Construct: Construct.Directive };

    private static Nodes JoinSiblings(Nodes siblings)
    {
        var result = new List<MarkdownNode>();
        for (var i = 0; i < siblings.Length;)
        {
            var hasTerm = siblings[i] is ElementNode { Construct: Construct.Paragraph };
            var first = hasTerm ? i + 1 : i;
            var end = first;
            while (end < siblings.Length && IsDefinition(siblings[end])) end++;

            if (end == first) result.Add(siblings[i]);
            else result.Add(new ElementNode("dl", [.. siblings[i..end].Cast<ElementNode>().Select(ToEntry)]) { Span = siblings[i].Span });
            i = Math.Max(end, i + 1);
        }
        return [.. result];
    }

    private static ElementNode ToEntry(ElementNode written) =>
        written with { Name = IsDefinition(written) ? "dd" : "dt", Construct = Construct.None };
}
