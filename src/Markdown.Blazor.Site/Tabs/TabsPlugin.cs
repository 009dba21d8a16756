using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Tabs;

/// <summary><c>::::tabs</c> around <c>:::tab[Label]</c>. It follows the components, so a registered one of either name wins.</summary>
internal sealed class TabsPlugin : MarkdownPlugin
{
    public const string PluginName = "tabs";

    public TabsPlugin()
        : base(PluginName, PluginStage.Normalize, PluginScope.Node)
    {
        After = ["components"];
        Before = ["directives"];
    }

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.ClaimDirective("tabs", CallForm.Container);
        syntax.ClaimDirective("tab", CallForm.Container);
    }

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<DirectiveNode>(Construct.Directive, directive =>
    {
        if (directive.Form != CallForm.Container) return [directive];
        if (directive.Name.Equals("tab", StringComparison.OrdinalIgnoreCase)) return [ToPanel(directive, context)];
        return directive.Name.Equals("tabs", StringComparison.OrdinalIgnoreCase) ? ToSet(directive, context) : [directive];
    });

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context)
    {
        if (node is not ElementNode { Info: TabInfo info }) return null;
        var children = node.Children switch
        {
            [ElementNode { Name: TabSet.ElementName } set] => set.Children,
            [ElementNode { Construct: Construct.Label } label, ..] => node.Children.SetItem(0, label with { Attributes = [] }),
            var others => others,
        };
        return NodeSpelling.As(new DirectiveNode(info.Directive, CallForm.Container) { Attributes = node.Attributes, Children = children });
    }

    public override void ConfigureStorage(MarkdownStorage storage)
    {
        storage.AddInfo<TabInfo>(PluginName, info => info.Directive, name => name is "tabs" or "tab" ? new(name) : null);
        storage.TrustElement(element => element.Name == TabSet.ElementName);
    }

    private static ElementNode ToPanel(DirectiveNode tab, PluginContext context)
    {
        if (tab.Children is [ElementNode { Construct: Construct.Label } label, ..])
            return TabSet.Panel(tab, label.Children, tab.Children[1..]);

        var text = tab.GetAttribute("label") ?? tab.GetAttribute("title");
        if (text is null && !tab.IsUnfinished)
            context.Report(tab.Span, SiteCodes.StrayTabContent, "A tab needs a label, as in :::tab[Linux].");
        return TabSet.Panel(tab, [new TextNode(text ?? context.Options.Labels["Tab"])], tab.Children);
    }

    private static Nodes ToSet(DirectiveNode tabs, PluginContext context)
    {
        context.NeedWhole(tabs);
        var content = tabs.Children.RemoveAll(node => node is TextNode text && string.IsNullOrWhiteSpace(text.Value));
        var stray = content.RemoveAll(MayHoldPanel);
        if (stray.IsEmpty) return [TabSet.Create(tabs, content)];

        context.Report(stray[0].Span, SiteCodes.StrayTabContent, "This stands among tabs but in none of them, and shows before them.");
        return [.. stray.Select(AsParagraph), TabSet.Create(tabs, content.RemoveAll(node => !MayHoldPanel(node)))];
    }

    /// <summary>A condition, a loop or a component may stand around a tab.</summary>
    private static bool MayHoldPanel(MarkdownNode node) => node is ElementNode { Info: TabInfo { Directive: "tab" } }
        || (node is ParentNode parent && node is not ElementNode { Info: TabInfo } && parent.Children.Any(MayHoldPanel));

    private static MarkdownNode AsParagraph(MarkdownNode node) =>
        node is ElementNode { Construct: Construct.Label } label ? label with { Construct = Construct.Paragraph } : node;
}
