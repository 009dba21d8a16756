using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Admonitions;

/// <summary>A quote whose first line is only <c>[!NOTE]</c>, as an admonition.</summary>
/// <param name="options">The types and their aliases.</param>
/// <param name="takesAllTypes">Whether to take more than GitHub's five.</param>
internal sealed class AlertPlugin(AdmonitionOptions options, bool takesAllTypes)
    : MarkdownPlugin("alerts", PluginStage.Normalize, PluginScope.Element)
{
    private const int GitHubTypes = 5;

    public override void Configure(MarkdownSyntax syntax) =>
        syntax.AddHoldBack(static line =>
            !line.IsWhole && line.Content is ['[', '!', .. var name] && !name.TrimEnd(']').ContainsAnyExcept(Characters.Alphanumerics));

    public override Nodes Transform(Nodes nodes, PluginContext context) =>
        nodes.Hold(Construct.BlockQuote) ? Resolve(nodes, context) : nodes;

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => AdmonitionWriting.SpellAlert(node, context);

    internal override void ConfigureWriting(WritingRules rules) =>
        rules.Escapes.Add(text => AdmonitionWriting.EscapeMarker(text, options));

    private Nodes Resolve(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.BlockQuote, quote =>
    {
        if (quote.Children is not [ElementNode { Construct: Construct.Paragraph } paragraph, ..]) return [quote];
        if (paragraph.Children is not [TextNode { Value: ['[', '!', ..] } text, ..]) return [quote];
        var marker = text.Value.AsSpan(0, text.Value.LineEnd(0));
        var isAlone = marker.Length < text.Value.Length || paragraph.Children is [_] or [_, ElementNode { Name: "br" }, ..];
        if (!isAlone || marker.TrimEnd(' ')[^1] != ']' || TypeOf(marker.TrimEnd(' ')[2..^1].ToString()) is not { } type) return [quote];

        // An escape or an entity makes the marker plain text.
        if (text.Span.Anchor is not null && !marker.SequenceEqual(context.GetSource(text.Span.Slice(0, marker.Length)))) return [quote];

        var rest = NodeText.Trim(marker.Length < text.Value.Length
            ? [TextCutter.Split(text, marker.Length, context).After, .. paragraph.Children[1..]]
            : [.. paragraph.Children.Skip(2)]);
        var content = rest.IsEmpty ? quote.Children[1..] : quote.Children.SetItem(0, paragraph with { Children = rest });
        return [Admonition.Create(type, quote with { Children = content }, context)];
    });

    private string? TypeOf(string name) =>
        takesAllTypes
            ? options.TypeOf(name)
            : AdmonitionOptions.Types.Take(GitHubTypes).FirstOrDefault(type => type.Equals(name, StringComparison.OrdinalIgnoreCase));
}
