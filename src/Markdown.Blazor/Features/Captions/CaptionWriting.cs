using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Blocks;
using MarkdownBlazor.Writing.Markdown.Escaping;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Features.Captions;

/// <summary>Writes a subject and its caption, and keeps other text from becoming a caption.</summary>
/// <param name="triggerOf">The trigger for a kind of subject, or null.</param>
/// <param name="takesAnyText">Whether text after a paragraph's one leading image needs no trigger.</param>
internal sealed class CaptionWriting(Func<string, string?> triggerOf, bool takesAnyText)
{
    private static readonly string[] InlineSubjects = ["image", "inlineMath", "iframe"];

    public void Configure(WritingRules rules)
    {
        rules.Blocks.Add((element, flow) => element.Construct == Construct.Figure ? Plan(element, flow) : null);
        rules.QuoteTrigger = triggerOf("blockquote");
        rules.Escapes.Add(EscapeTriggers);
        if (takesAnyText) rules.LosesParagraph.Add(IsImageWithText);
    }

    private static bool IsImageWithText(Nodes content) =>
        content is [var first, .. var rest]
        && InlineCaptions.KindOf(first) == "image"
        && !rest.Hold(Construct.Image)
        && !rest.All(NodeText.IsBlank);

    private static bool MayBeSubject(Piece piece) =>
        piece is { Construct: Construct.InlineMath } or { Kind: PieceKind.Tag } or { Kind: PieceKind.LinkStart, Text: "![" };

    private void EscapeTriggers(TextEscaper text)
    {
        if (text.Place.Host != InlineHost.Paragraph || !text.Pieces.Exists(MayBeSubject)) return;
        for (var start = 0; start < text.Text.Length; start = text.Text.LineEnd(start) + 1)
        {
            foreach (var kind in InlineSubjects) LineStartEscapes.EscapeTrigger(text, start, triggerOf(kind));
        }
    }

    private BlockPlan? Plan(ElementNode figure, FlowWriter flow)
    {
        if (figure.Children.RemoveAll(NodeText.IsBlank)
            is not [ElementNode subject, ElementNode { Name: "figcaption", Attributes.IsEmpty: true } element])
        {
            return null;
        }
        var caption = TextBlocks.Trim(element.Children);
        if (caption.IsEmpty || !CallSyntax.IsPhrasing(caption)) return null;

        var writer = flow.Writer;
        if (InlineCaptions.KindOf(subject) is { } kind)
            return BlockPlanner.Attach(InParagraph(subject, kind, caption, flow), figure with { Construct = Construct.Paragraph }, writer);
        if (subject.Construct == Construct.BlockQuote)
        {
            return figure.Attributes.IsEmpty
                && !subject.Children.IsEmpty
                && Caption(triggerOf("blockquote"), caption, writer) is { } source
                ? BlockPlanner.Quote(subject, writer, source)
                : null;
        }

        if (NodeText.Of(caption).Contains('\n') || writer.Rules.TriggerAfter?.Invoke(subject) is not { } trigger) return null;
        if (BlockPlanner.Plan(subject, flow, isDirect: false, isLast: false) is not { } block) return null;
        var line = $"{(flow.Scope.IsTight ? "" : "\n")}{trigger} {writer.Inlines(caption, new(InlineHost.Line)).Text}";

        // Straight after a table, a line with a pipe is one more row.
        if (flow.Scope.IsTight && subject.Construct == Construct.Table && line.Contains('|'))
        {
            if (caption.Descendants()
                .Any(node => node is ElementNode { Construct: Construct.InlineCode or Construct.InlineMath or Construct.Autolink } literal
                    && literal.Children.GetText().Contains('|')))
            {
                return null;
            }
            line = line.Replace("|", AttributeSyntax.Entity('|'), StringComparison.Ordinal);
        }

        block = block with
        {
            Write = block.Write + (() => writer.Output.Write(line)),
            TakesNextLine = true,
            ListMarker = null,
            Trigger = null,
        };
        return BlockPlanner.Attach(block, figure with { Construct = Construct.Paragraph }, writer);
    }

    private BlockPlan? InParagraph(ElementNode subject, string kind, Nodes caption, FlowWriter flow)
    {
        var writer = flow.Writer;
        var trigger = triggerOf(kind) ?? (kind == "image" && takesAnyText ? "" : null);

        // Another image ends a caption, and in a tight list only an item's first lines are searched for one.
        if (caption.Any(node => InlineCaptions.KindOf(node) == "image")
            || (flow.Scope.IsTight && !flow.IsInLeadingText)
            || Caption(trigger, caption, writer) is not { } lines)
        {
            return null;
        }
        var head = writer.Inlines([subject], new(InlineHost.Paragraph) { IsContinued = true });
        return head.StartsBlock && kind != "iframe"
            ? null
            : new(() => writer.Output.Write($"{head.Text}\n{lines}")) { IsText = true, TakesNextLine = true };
    }

    private static string? Caption(string? trigger, Nodes caption, MarkdownWriter writer)
    {
        if (trigger is null) return null;
        var hasLines = trigger.Length == 0 || NodeText.Of(caption).Contains('\n');
        var text = writer.Inlines(
            caption, new(hasLines ? InlineHost.Paragraph : InlineHost.Line) { Trigger = trigger.Length == 0 ? null : trigger }).Text;
        return trigger.Length == 0 ? text : $"{trigger} {text}";
    }
}
