using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>
/// Shows what a reader can use of a call that nothing has taken: its title, its address, its description and its children.
/// </summary>
internal sealed class StandInPlugin : MarkdownPlugin
{
    public StandInPlugin()
        : base("stand-ins", PluginStage.Normalize, PluginScope.Node) => After = ["fallback"];

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.RewriteSiblings((siblings, parent) =>
    {
        if (!siblings.Any(ForeignCalls.IsCall)) return siblings;

        return [.. siblings.SelectMany(node => ForeignCalls.IsCall(node) ? Show((ElementNode)node, parent, context) : [node])];
    });

    private static Nodes Show(ElementNode call, ParentNode? parent, PluginContext context)
    {
        if (!call.IsUnfinished)
        {
            var hint = Problem.Suggest(Spelling.Nearest(call.Name, context.Options.Components));
            context.Report(call.Span, DialectCodes.UnknownTag, $"No component is registered as {Problem.Quote(call.Name)}.{hint}");
        }

        var given = call.Attributes;
        var address = given.Find("href", "url", "to", "link", "src");
        var title = given.Find("title", "label", "text", "caption", "pivot", "range");
        var content = call.Children.All(Blocks.IsBlank) ? [] : call.Children;
        var isText = content.All(node => !Blocks.Wrap([node]).Contains(node));
        var isInText = Blocks.HoldsText(parent) || (parent?.Construct is Construct.ListItem or Construct.TableCell && isText);
        if (given.Find("description") is { Length: > 0 } description) content = [Make.Words(description), new TextNode(" "), .. content];

        Nodes head = title is { Length: > 0 } ? [Make.Strong(Make.Words(title))] : [];
        if (address is { Length: > 0 })
        {
            var isLinkText = head.IsEmpty && !content.IsEmpty && isText;
            if (isLinkText) return Place([], [Make.Link(address, call.Span, content)], isInText);

            head = [Make.Link(address, call.Span, head.IsEmpty ? [Make.Words(address)] : head)];
        }
        return Place(head, content, isInText);
    }

    private static Nodes Place(Nodes head, Nodes content, bool isInText)
    {
        if (!isInText) return [.. Blocks.Wrap(head), .. Blocks.Wrap(content)];

        return head.IsEmpty || content.IsEmpty ? [.. head, .. content] : [.. head, new TextNode(" "), .. content];
    }
}
