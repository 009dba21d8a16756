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
        var block = Find(node, flow, isDirect, isLast);
        var trigger = node is ElementNode element ? flow.Writer.Rules.TriggerAfter?.Invoke(element) : null;
        return block is null || trigger is null ? block : block with { Trigger = trigger };
    }

    public static BlockPlan? Quote(ElementNode quote, MarkdownWriter writer, string? caption)
    {
        var scope = new FlowScope
        {
            Parent = quote,
            IsQuote = true,
            QuoteTrigger = caption is null ? writer.Rules.QuoteTrigger : null,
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
        return !writer.Rules.CanAttach(element, element.Attributes)
            ? null
            : block with { Write = block.Write + (() => writer.Output.Write(AttributeSyntax.InBraces(element.Attributes, "{:"))) };
    }

    public static BlockPlan? Lines(string? text, MarkdownWriter writer) => text is null ? null : new(() => writer.Output.Write(text));

    private static BlockPlan? Find(ParentNode node, FlowWriter flow, bool isDirect, bool isLast)
    {
        var writer = flow.Writer;
        var parent = isDirect ? flow.Scope.Parent : null;
        if (writer.Tree.SpellingOf(node) is { Spelling.IsBlock: true } spelled) return SpelledBlocks.Plan(spelled, flow);
        if (ContainerHead.Of(node, parent, writer.Rules) is { } head) return CallBlocks.Container(node, head, writer);
        if (CallSyntax.BlockFormOf(node, parent, writer.Rules) is { } form) return CallBlocks.Plan(node, form, writer);
        if (node is not ElementNode element) return null;
        return element.Construct switch
        {
            Construct.Paragraph or Construct.Label when element.Name == "p" =>
                Attach(TextBlocks.Paragraph(element, flow, isDirect, isLast), element, writer),
            Construct.Heading => TextBlocks.Heading(element, flow),
            Construct.ThematicBreak => Attach(Lines(Rule(flow), writer), element, writer),
            Construct.BlockQuote => Quote(element, writer, caption: null),
            Construct.CodeBlock => Lines(CodeSyntax.Fence(element, writer.Rules), writer),
            Construct.List => ListBlocks.Plan(element, flow),
            _ => FromFeatures(element, flow),
        };
    }

    private static BlockPlan? FromFeatures(ElementNode element, FlowWriter flow)
    {
        foreach (var plan in flow.Writer.Rules.Blocks)
        {
            if (plan(element, flow) is { } block) return block;
        }
        return null;
    }

    /// <summary>Hyphens could open front matter, underline an item's text or join its bullet.</summary>
    private static string Rule(FlowWriter flow)
    {
        if (flow.Scope.ItemMarker == '*') return "___";

        var startsDocument = flow.Writer.Output.IsEmpty && flow.IsAtStart;
        return flow.Scope.ItemMarker is not null || (startsDocument && flow.Writer.Rules.HasPreamble) ? "***" : "---";
    }
}
