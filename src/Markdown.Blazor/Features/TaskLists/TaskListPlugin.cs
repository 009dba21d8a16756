using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.TaskLists;

/// <summary><c>[ ]</c> and <c>[x]</c> at the start of a list item.</summary>
internal sealed class TaskListPlugin() : MarkdownPlugin("task-lists", PluginStage.Parse, PluginScope.Node)
{
    private const int BoxLength = 3;

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddInline('[', reader => Match(reader, syntax.Options.Labels));
        syntax.AddHoldBack(static line => line is { IsWhole: false, StartsItem: true } && IsStartOfBox(line.Content.TrimEnd(' ')));
    }

    internal override ConstructSet? Subjects => Construct.Task;

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Construct.Task) ? nodes.Rewrite<ElementNode>(Construct.ListItem, MarkTask) : nodes;

    internal override void ConfigureWriting(WritingRules rules) => TaskWriting.Configure(rules);

    private static bool IsStartOfBox(ReadOnlySpan<char> text) => text is ['['] or ['[', 'x' or 'X'] or ['[', ' ' or 'x' or 'X', ']'];

    private static Nodes MarkTask(ElementNode item)
    {
        var text = item.Children is [ElementNode { Construct: Construct.Paragraph } paragraph, ..] ? paragraph.Children : item.Children;
        return [text is [ElementNode { Construct: Construct.Task }, ..] ? item.WithAttribute("class", "md-task", isTrusted: true) : item];
    }

    private static bool Match(InlineReader reader, LabelOptions labels)
    {
        var isBox = reader.Rest is ['[', ' ' or 'x' or 'X', ']', ..] && char.IsWhiteSpace(reader.Peek(BoxLength));
        if (!isBox || !reader.IsAtItemStart) return false;

        ImmutableArray<NodeAttribute> attributes = [new("type", "checkbox"), new("disabled", "")];
        if (reader.Peek(1) != ' ') attributes = attributes.Add(new("checked", ""));
        attributes = attributes.Add(new("aria-label", labels["Task"]) { IsTrusted = true });
        return reader.Add(new ElementNode("input") { Construct = Construct.Task, Attributes = attributes }, BoxLength);
    }
}
