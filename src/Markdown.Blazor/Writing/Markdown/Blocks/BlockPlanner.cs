using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Finds the Markdown for a block. Nothing is written until its plan is carried out.</summary>
internal static class BlockPlanner
{
    /// <summary>Returns null if Markdown cannot say the node.</summary>
    /// <param name="node">The block.</param>
    /// <param name="flow">Its place.</param>
    /// <param name="isDirect">Whether it is the container's own child, with no HTML element between them.</param>
    /// <param name="isLast">Whether it is the container's last child.</param>
    public static BlockPlan? Plan(ParentNode node, FlowWriter flow, bool isDirect, bool isLast)
    {
        var writer = flow.Writer;
        if (CallSyntax.BlockFormOf(node, isDirect ? flow.Scope.Parent : null, writer.Dialect) is { } form)
            return CallBlocks.Plan(node, form, writer);
        if (node is not ElementNode element) return null;
        return element.Construct switch
        {
            Construct.Paragraph or Construct.Label when element.Name == "p" =>
                Attach(TextBlocks.Paragraph(element, flow, isDirect, isLast), element, writer),
            Construct.Heading => TextBlocks.Heading(element, flow),
            Construct.ThematicBreak => Attach(Rule(flow), element, writer),
            Construct.Admonition => AdmonitionBlocks.Plan(element, writer),
            Construct.Figure => FigureBlocks.Plan(element, flow),
            Construct.Footnotes => Footnotes(element, writer),
            _ => Subject(element, flow),
        };
    }

    /// <summary>The blocks that can have a caption.</summary>
    public static BlockPlan? Subject(ElementNode element, FlowWriter flow)
    {
        var writer = flow.Writer;
        var (block, kind) = element.Construct switch
        {
            Construct.BlockQuote => (Quote(element, writer, caption: null), null),
            Construct.CodeBlock => (Lines(CodeSyntax.Fence(element, writer.Dialect), writer), "code"),
            Construct.Math => (Attach(Lines(Formula(element, writer.Dialect), writer), element, writer), "math"),
            Construct.Table => (Attach(TableBlocks.Plan(element, writer), element, writer), "table"),
            Construct.List => (ListBlocks.Plan(element, flow), "list"),
            _ => ((BlockPlan?)null, (string?)null),
        };
        return block is null ? null : block with { Trigger = writer.Dialect.TriggerOf(kind) };
    }

    public static BlockPlan? Quote(ElementNode quote, MarkdownWriter writer, string? caption)
    {
        var scope = new FlowScope
        {
            Parent = quote,
            IsQuote = true,
            QuoteTrigger = caption is null ? writer.Dialect.TriggerOf("blockquote") : null,
        };
        var block = new BlockPlan(() => writer.Indented("> ", "> ", () =>
        {
            writer.Blocks(quote.Children, scope);
            if (caption is not null) writer.Output.Write('\n' + caption);
        }));
        return Attach(block with { IsQuote = true, TakesNextLine = true }, quote, writer);
    }

    /// <summary>Adds the line of attributes after a block, or returns null if braces cannot hold them.</summary>
    public static BlockPlan? Attach(BlockPlan? block, ElementNode element, MarkdownWriter writer)
    {
        if (block is null || element.Attributes.IsEmpty) return block;
        return !writer.Dialect.CanAttach(element, element.Attributes)
            ? null
            : block with { Write = block.Write + (() => writer.Output.Write(AttributeSyntax.InBraces(element.Attributes, "{:"))) };
    }

    public static BlockPlan? Lines(string? text, MarkdownWriter writer) => text is null ? null : new(() => writer.Output.Write(text));

    /// <summary>Hyphens could open front matter, underline an item's text or join its bullet.</summary>
    private static BlockPlan? Rule(FlowWriter flow) =>
        Lines(
            flow.Scope.ItemMarker == '*' ? "___"
                : flow.Scope.ItemMarker is not null || (flow.Writer.Output.IsEmpty && flow.IsAtStart && flow.Writer.Dialect.FrontMatter)
                    ? "***"
                : "---",
            flow.Writer);

    private static string? Formula(ElementNode formula, Dialect dialect)
    {
        var tex = NodeText.Of(formula.Children).Trim(' ', '\t', '\n') is { Length: > 0 } text ? text + '\n' : "";
        return !dialect.Math ? null : tex.Contains("$$", StringComparison.Ordinal) ? $"\\[\n{tex}\\]" : $"$$\n{tex}$$";
    }

    private static BlockPlan? Footnotes(ElementNode section, MarkdownWriter writer)
    {
        if (!writer.Dialect.Footnotes
            || section.Children is not [ElementNode list]
            || list.Children.IsEmpty
            || !list.Children.All(item => item is ElementNode { Info: FootnoteInfo }))
        {
            return null;
        }
        return new(() =>
        {
            for (var i = 0; i < list.Children.Length; i++)
            {
                var note = (ElementNode)list.Children[i];
                if (i > 0) writer.Output.Write("");
                writer.Indented($"[^{((FootnoteInfo)note.Info!).Label}]: ", "    ", () => writer.Blocks(note.Children));
            }
        });
    }
}
