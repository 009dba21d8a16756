using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Admonitions;

/// <summary>A quote whose first line is <c>[!NOTE]</c> and perhaps a title, as an admonition.</summary>
/// <param name="options">The types and their aliases.</param>
/// <param name="takesAllTypes">Whether to take more than GitHub's five.</param>
internal sealed class AlertPlugin(AdmonitionOptions options, bool takesAllTypes)
    : MarkdownPlugin("alerts", PluginStage.Normalize, PluginScope.Node)
{
    private const int GitHubTypes = 5;

    public override void Configure(MarkdownSyntax syntax) =>
        syntax.AddHoldBack(static line =>
            !line.IsWhole && line.Content is ['[', '!', .. var name] && !name.TrimEnd(']').ContainsAnyExcept(Characters.Alphanumerics));

    internal override ConstructSet? Subjects => Construct.BlockQuote;

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Construct.BlockQuote) ? Resolve(nodes, context) : nodes;

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => AdmonitionWriting.SpellAlert(node, context);

    internal override void ConfigureWriting(WritingRules rules) =>
        rules.Escapes.Add(text => AdmonitionWriting.EscapeMarker(text, options));

    private Nodes Resolve(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.BlockQuote, quote =>
    {
        if (quote.Children is not [ElementNode { Construct: Construct.Paragraph } paragraph, ..]) return [quote];
        if (paragraph.Children is not [TextNode text, ..] || AlertMarker.Read(text.Value) is not { } marker) return [quote];
        if (TypeOf(marker.Name) is not { } type) return [quote];

        // An escape or an entity makes the marker plain text.
        var shown = text.Value.AsSpan(0, marker.Length);
        if (text.Span.Anchor is not null && !shown.SequenceEqual(context.GetSource(text.Span.Slice(0, marker.Length)))) return [quote];

        var (title, rest) = SplitAtLineEnd(paragraph.Children.SetItem(0, TextCutter.Split(text, marker.Length, context).After), context);
        var content = rest.IsEmpty ? quote.Children[1..] : quote.Children.SetItem(0, paragraph with { Children = rest });
        if (!title.IsEmpty)
        {
            var span = title[0].Span.Through(title[^1].Span);
            content = content.Insert(0, new ElementNode(HtmlTag.P, Construct.Label, span) { Children = title });
        }

        return [Admonition.Create(type, quote with { Children = content }, context, marker.Fold)];
    });

    private static (Nodes Line, Nodes Others) SplitAtLineEnd(Nodes nodes, PluginContext context)
    {
        for (var i = 0; i < nodes.Length; i++)
        {
            if (nodes[i] is ElementNode { Name: "br" }) return (NodeText.Trim(nodes.AsSpan(..i)), NodeText.Trim(nodes.AsSpan((i + 1)..)));
            if (nodes[i] is not TextNode text || text.Value.IndexOf('\n') is not (>= 0 and var end)) continue;

            var (before, after) = TextCutter.Split(text, end, context);
            return (NodeText.Trim([.. nodes[..i], before]), NodeText.Trim([after, .. nodes[(i + 1)..]]));
        }

        return (NodeText.Trim(nodes.AsSpan()), []);
    }

    private string? TypeOf(string name) =>
        takesAllTypes
            ? options.TypeOf(name)
            : AdmonitionOptions.Types.Take(GitHubTypes).FirstOrDefault(type => type.Equals(name, StringComparison.OrdinalIgnoreCase));
}
