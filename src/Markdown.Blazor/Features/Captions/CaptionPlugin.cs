using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Captions;

/// <summary>Puts a subject and the line that starts with its trigger into a <c>figure</c>.</summary>
/// <param name="options">The triggers.</param>
/// <param name="takesTriggers">Whether they count. An image override that asks for captions gets them regardless.</param>
internal sealed class CaptionPlugin(CaptionOptions options, bool takesTriggers)
    : MarkdownPlugin("captions", PluginStage.Normalize, PluginScope.Node)
{
    private static readonly string[] InternalKinds = ["blockquote", "image", "inlineMath", "iframe"],
        ExternalKinds = ["table", "code", "math", "list"];

    private readonly ConstructSet _subjects = ConstructSet.Of(Construct.Image, Construct.BlockQuote, Construct.Table, Construct.CodeBlock)
        | (options.External.ContainsKey("list") ? Construct.List : Construct.Image)
        | (options.External.ContainsKey("math") ? Construct.Math : Construct.Image)
        | (options.Internal.ContainsKey("inlineMath") ? Construct.InlineMath : Construct.Image)
        | (options.Internal.ContainsKey("iframe") ? Construct.RawHtml : Construct.Image);

    public override void Configure(MarkdownSyntax syntax)
    {
        Validate("Internal", options.Internal, InternalKinds);
        Validate("External", options.External, ExternalKinds);
        if (!takesTriggers) return;
        foreach (var kind in ExternalKinds)
        {
            if (Trigger(options.External, kind) is { } trigger) syntax.KeepWithPrevious(trigger, endsList: kind == "list");
        }
    }

    internal override ConstructSet? Subjects => _subjects;

    public override Nodes Transform(Nodes nodes, PluginContext context)
    {
        // The caption of code or a list is the block after it.
        var isAlone = nodes is [ElementNode { Construct: Construct.CodeBlock or Construct.List } only] && !only.Children.Hold(_subjects);
        return !isAlone && nodes.Hold(_subjects) ? Resolve(nodes, context) : nodes;
    }

    internal override void ConfigureWriting(WritingRules rules)
    {
        rules.TriggerAfter = ExternalTrigger;
        new CaptionWriting(kind => Trigger(options.Internal, kind), options.TakesAnyText(rules.Processor.Components)).Configure(rules);
    }

    private static void Validate(string section, IDictionary<string, string> triggers, string[] kinds)
    {
        if (triggers.Keys.Except(kinds, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
            throw new ArgumentException($"Captions:{section} has no kind '{unknown}'. The kinds are {string.Join(", ", kinds)}.");
    }

    private string? Trigger(IDictionary<string, string> triggers, string? kind) =>
        takesTriggers && kind is not null && triggers.TryGetValue(kind, out var trigger) && !string.IsNullOrEmpty(trigger)
            ? trigger
            : null;

    private Nodes Resolve(Nodes nodes, PluginContext context)
    {
        var takesAnyText = options.TakesAnyText(context.Processor.Components);
        if (!takesTriggers && !takesAnyText) return nodes;
        var inline = new InlineCaptions(kind => Trigger(options.Internal, kind), takesAnyText, context);

        // Quotes come first, or a caption inside one would run on into the quote's own.
        return nodes.Rewrite<ElementNode>(Construct.BlockQuote, quote => [InQuote(quote, context)])
            .RewriteSiblings(_subjects, (siblings, parent) => AfterBlocks(inline.InBareText(siblings, parent), inline, context));
    }

    private Nodes AfterBlocks(Nodes siblings, InlineCaptions inline, PluginContext context)
    {
        var result = new NodeListEditor(siblings);
        for (var i = 0; i < siblings.Length; i++)
        {
            if (siblings[i] is not ElementNode block || !block.Holds.Overlaps(_subjects)) result.Add(siblings[i]);
            else if (block.Construct == Construct.Paragraph) result.AddRange(inline.InParagraph(block));
            else if (ExternalTrigger(block) is { } trigger
                && TextAfter(siblings, i, out var paragraph, out var count) is [TextNode first, ..] text
                && first.Value.StartsWith(trigger, StringComparison.Ordinal)
                && CaptionLines.FirstLine(text, context) is var (line, rest)
                && CaptionLines.Find(line, trigger, context) is [{ Node: 0, Index: 0 } start, ..]
                && CaptionLines.Split(line, start, trigger.Length, context).After is { IsEmpty: false } caption)
            {
                result.Add(
                    CaptionLines.Figure(block, caption).WithAttributes(rest.IsEmpty && paragraph is not null ? paragraph.Attributes : []));
                result.AddRange(rest.IsEmpty || paragraph is null ? rest : inline.InParagraph(CaptionLines.WithText(paragraph, rest)));
                i += count;
            }
            else result.Add(block);
        }
        return result.ToNodes();
    }

    private string? ExternalTrigger(ElementNode block) =>
        Trigger(
            options.External,
            block.Construct switch
            {
                Construct.Table => "table",
                Construct.CodeBlock => "code",
                Construct.Math => "math",
                Construct.List => "list",
                _ => null,
            });

    /// <summary>The content of the paragraph after a block. In a tight list that is bare text.</summary>
    private static Nodes TextAfter(Nodes siblings, int block, out ElementNode? paragraph, out int count)
    {
        paragraph = block + 1 < siblings.Length && siblings[block + 1] is ElementNode { Construct: Construct.Paragraph } next ? next : null;
        count = paragraph is null ? 0 : 1;
        while (paragraph is null
            && block + 1 + count < siblings.Length
            && !siblings[block + 1 + count].Holds.Overlaps(ConstructSet.BlockElement))
        {
            count++;
        }
        return paragraph?.Children ?? siblings.Slice(block + 1, count);
    }

    private ElementNode InQuote(ElementNode quote, PluginContext context)
    {
        if (Trigger(options.Internal, "blockquote") is not { } trigger
            || quote.Children is not [.., ElementNode { Construct: Construct.Paragraph } last]
            || CaptionLines.Find(last.Children, trigger, context) is not [.., var start])
        {
            return quote;
        }
        var (before, caption) = CaptionLines.Split(last.Children, start, trigger.Length, context);
        var content = before.IsEmpty
            ? quote.Children[..^1]
            : quote.Children.SetItem(quote.Children.Length - 1, last with { Children = before });
        return caption.IsEmpty || content.IsEmpty
            ? quote
            : CaptionLines.Figure(quote with { Children = content }, caption).WithAttributes(before.IsEmpty ? last.Attributes : []);
    }
}
