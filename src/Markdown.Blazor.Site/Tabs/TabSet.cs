namespace MarkdownBlazor.Site.Tabs;

/// <summary>
/// The nodes of a set of tabs. Every panel stands under its label, which is how they show in print and with no script.
/// The element around them draws the tabs once wwwroot/tabs.js defines it.
/// </summary>
internal static class TabSet
{
    public const string ElementName = "md-tab-set";

    /// <summary>What a dialect makes of its own syntax, before <see cref="TabsPlugin"/> and before components take directives.</summary>
    public static DirectiveNode Directive(IEnumerable<DirectiveNode> tabs, SourceSpan span) =>
        new("tabs", CallForm.Container) { Children = [.. tabs], Span = span };

    /// <inheritdoc cref="Directive" />
    public static DirectiveNode TabDirective(Nodes label, Nodes content, SourceSpan span) => new("tab", CallForm.Container)
    {
        Children = [new ElementNode("p", label) { Construct = Construct.Label }, .. content],
        Span = span,
    };

    public static ElementNode Create(ParentNode written, Nodes panels)
    {
        var element = new ElementNode(ElementName, panels) { Construct = Construct.Wrapper, IsTrusted = true };
        return Box(written, "md-tabs", [element]);
    }

    public static ElementNode Panel(ParentNode written, Nodes label, Nodes content)
    {
        var title = new ElementNode("p", label) { Construct = Construct.Label }.WithAttribute("class", "md-tab-label", isTrusted: true);
        return Box(written, "md-tab", [title, .. content]);
    }

    private static ElementNode Box(ParentNode written, string className, Nodes children) => new("div", children)
    {
        Info = new TabInfo(written.Name.ToLowerInvariant()),
        Span = written.Span,
        IsUnfinished = written.IsUnfinished,
        Attributes = [new("class", className) { IsTrusted = true }, .. written.Attributes.Where(IsForElement)],
    };

    private static bool IsForElement(NodeAttribute attribute) => attribute.Name is not ("label" or "title");
}

/// <summary>Marks the element that a <c>tabs</c> or <c>tab</c> directive became.</summary>
internal sealed record TabInfo(string Directive) : NodeInfo;
