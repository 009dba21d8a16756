using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Components, directives, fragments and slots on lines of their own.</summary>
internal static class CallBlocks
{
    public static BlockPlan Plan(ParentNode call, CallForm form, MarkdownWriter writer)
    {
        if (form is CallForm.Leaf or CallForm.Text)
            return new(() => writer.Output.Write($"::{call.Name}{Label(call.Children, writer)}{CallSyntax.Braces(call)}"));
        if (CallSyntax.IsPhrasing(call)) return new(() => writer.Output.Write(OnOneLine(call, writer)));

        var (start, end) = CallSyntax.TagsOf(call, writer.Rules);
        return new(() =>
        {
            writer.Output.Write(start);
            writer.OpenEnds.Push(end);
            writer.Blocks(call.Children, new() { Parent = call });
            writer.OpenEnds.Pop();
            if (end.Length > 0) writer.Output.Write(end);
        })
        {
            InterruptsText = call is not SlotNode,
        };
    }

    public static BlockPlan Container(ParentNode node, ContainerHead head, MarkdownWriter writer) => new(() =>
    {
        var (name, label, attributes, content) = head;
        var fence = writer.ColonFence(node);
        var (title, braces) = (Label(label, writer), AttributeSyntax.InBraces(attributes, isDirective: true));

        // A formula such as [0, 1) has no other spelling, so the title goes without brackets.
        var needsLooseTitle = label.Descendants()
            .Any(part =>
                part is ElementNode { Construct: Construct.InlineMath } formula && !CallSyntax.FitsLabel(formula.Children.GetText()));
        writer.Output.Write(needsLooseTitle ? $"{fence}{name}{braces} {title[1..^1]}" : $"{fence}{name}{title}{braces}");
        writer.Blocks(content, new() { Parent = node });
        writer.Output.Write(fence);
    });

    /// <summary>A call whose children are running text. They are Markdown even where the call stands in HTML.</summary>
    public static string OnOneLine(ParentNode call, MarkdownWriter writer)
    {
        var (start, end) = CallSyntax.TagsOf(call, writer.Rules);
        return start + writer.Inlines(call.Children, new(InlineHost.Line)).Text + end;
    }

    private static string Label(Nodes label, MarkdownWriter writer) =>
        label.IsEmpty ? "" : $"[{writer.Inlines(label, new(InlineHost.Label)).Text}]";
}
