using MarkdownBlazor.Site.Includes;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Calls of components that the app has not registered. The well-known ones are what our own syntax says too.</summary>
internal static class ForeignCalls
{
    public static bool IsComponentName(string name) => name is [>= 'A' and <= 'Z', ..] && name.Any(char.IsAsciiLetterLower);

    public static bool IsCall(MarkdownNode node) =>
        node is ElementNode { Construct: Construct.RawHtml, IsGuard: false } tag && IsComponentName(tag.Name);

    public static Nodes Translate(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.RawHtml, call =>
        IsCall(call) ? Translate(call, context) ?? [call] : [call]);

    private static Nodes? Translate(ElementNode call, PluginContext context)
    {
        var given = call.Attributes;
        var name = call.Name.ToLowerInvariant();
        return name switch
        {
            "tabs" => [Placed(Make.Container("tabs", Blocks.LiftFromParagraphs(call.Children)), call)],
            "tab" or "tabitem" => [Titled(Make.Container("tab"), given.Find("label", "title", "value", AttributeList.Primary), call)],
            "aside" or "admonition" or "callout" or "hint" => [ToCallout(given.Find("type", "style") ?? "note", call)],
            "note" or "tip" or "info" or "warning" or "caution" or "danger" => [ToCallout(name, call)],
            "details" => [Titled(Make.Container("details"), given.Find("summary", "title"), call)],
            "steps" or "fragment" or "clientonly" => call.Children,
            "stepper" => ToSteps(call, context),
            "code" or "codeblock" => ToCode(call, context),
            "link" when given.Find("to", "href") is { } address => [Make.Link(address, call.Span, call.Children)],
            "image" or "img" when given.Find("src") is { } address => [Make.Image(address, given.Find("alt") ?? "", call.Span)],
            "tocinline" => [Contents.Call with { Span = call.Span }],
            _ => null,
        };
    }

    private static DirectiveNode Placed(DirectiveNode directive, ElementNode call) =>
        directive with { Span = call.Span, IsUnfinished = call.IsUnfinished };

    private static DirectiveNode ToCallout(string type, ElementNode call)
    {
        var title = call.Attributes.Find("title");
        return Titled(Callouts.Create(type, hasTitle: title is not null), title, call);
    }

    private static DirectiveNode Titled(DirectiveNode directive, string? title, ElementNode call)
    {
        Nodes label = title is null ? directive.Children : [Make.Label(Make.Words(title))];
        return Placed(directive with { Children = [.. label, .. Blocks.Wrap(call.Children)] }, call);
    }

    private static Nodes? ToSteps(ElementNode call, PluginContext context)
    {
        var steps = call.Children.RemoveAll(Blocks.IsBlank);
        if (!context.NeedWhole(call) || !steps.All(step => step is ElementNode { Name: "Step" })) return null;

        var items = steps.Cast<ElementNode>().Select(step => step with { Name = "li", Construct = Construct.ListItem, Attributes = [] });
        return [new ElementNode("ol", [.. items]) { Construct = Construct.List, Span = call.Span }];
    }

    /// <summary>The code is an attribute, the text inside, or a block inside that only gains a title.</summary>
    private static Nodes? ToCode(ElementNode call, PluginContext context)
    {
        if (!context.NeedWhole(call)) return null;

        var given = call.Attributes;
        var info = Fences.InfoOf(given);
        if (given.Find("code") is { } code) return [Fences.Create(code, info, call.Span)];

        var content = call.Children.RemoveAll(Blocks.IsBlank);
        if (content is [ElementNode { Construct: Construct.Paragraph } paragraph]) content = paragraph.Children;
        if (content is [ElementNode { Info: IncludeRequest { Code: not null } request }])
            return [(request with { Code = info }).ToNode(call.Span)];
        if (content is [ElementNode { Info: CodeInfo own } block])
            return [block with { Info = own with { Meta = Fences.Join(own.Meta, info.Meta) } }];

        if (content.IsEmpty || !content.All(node => node is TextNode)) return null;

        var isInline = call.Name == "Code" && given.IsEmpty;
        return [isInline ? Make.Code(content.GetText()) : Fences.Create(content.GetText(), info, call.Span)];
    }
}
