using MarkdownBlazor.Features.Attributes;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.TaskLists;

/// <summary><c>[ ]</c> and <c>[x]</c> at the start of a list item.</summary>
internal sealed class TaskListPlugin() : MarkdownPlugin("task-lists", PluginStage.Parse, PluginScope.Element)
{
    private static readonly HtmlTag Input = HtmlTag.Named("input");

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Inlines.Add('[', Match);
        syntax.HoldBackRules.Add(static line =>
            line is { IsWhole: false, StartsItem: true }
            && line.Content.TrimEnd(' ') is ['['] or ['[', 'x' or 'X'] or ['[', ' ' or 'x' or 'X', ']']);
    }

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        !nodes.Hold(Construct.Task) ? nodes : nodes.Rewrite<ElementNode>(Construct.ListItem, static item =>
            [item.Children is [ElementNode { Construct: Construct.Task }
                or ElementNode { Children: [ElementNode { Construct: Construct.Task }, ..], Construct: Construct.Paragraph }, ..]
                ? item.WithAttribute("class", "md-task", isTrusted: true)
                : item]);

    private static bool Match(InlineScanner scanner)
    {
        if (scanner.Rest is not ['[', ' ' or 'x' or 'X', ']', ..]
            || !char.IsWhiteSpace(scanner.Peek(3))
            || !InlineAttributes.IsAtItemStart(scanner))
        {
            return false;
        }
        var (isDone, end) = (scanner.Peek(1) != ' ', scanner.Position + 3);
        var label = NodeAttribute.Trusted("aria-label", scanner.Processor.Options.Labels["Task"]);
        var box = new ElementNode(Input, Construct.Task, scanner.SpanOf(scanner.Position, end))
        {
            Attributes = isDone
                ? [new("type", "checkbox"), new("disabled", ""), new("checked", ""), label]
                : [new("type", "checkbox"), new("disabled", ""), label],
        };
        return scanner.AddNode(box, end);
    }
}
