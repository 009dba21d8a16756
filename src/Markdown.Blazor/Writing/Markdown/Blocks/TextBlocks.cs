using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Paragraphs and headings.</summary>
internal static class TextBlocks
{
    /// <summary>Removes the white space at both ends of text that stands between blocks.</summary>
    public static Nodes Trim(Nodes text)
    {
        var (start, end) = (0, text.Length);
        while (start < end && NodeText.IsBlank(text[start])) start++;
        while (start < end && NodeText.IsBlank(text[end - 1])) end--;
        text = text[start..end];
        if (text is [TextNode first, ..]) text = text.SetItem(0, first with { Value = first.Value.TrimStart(' ', '\t', '\n') });
        return text is [.., TextNode last]
            ? text.SetItem(text.Length - 1, last with { Value = last.Value.TrimEnd(' ', '\t', '\n') })
            : text;
    }

    public static BlockPlan? Paragraph(ElementNode paragraph, FlowWriter flow, bool isDirect, bool isLast)
    {
        var losesParagraph = paragraph.Children.IsEmpty || flow.Writer.Rules.LosesParagraph.Exists(loses => loses(paragraph.Children));
        return losesParagraph ? null : Lines(paragraph.Children, flow, isDirect, isLast);
    }

    /// <summary>Running text on lines of its own, or null if a tag at its start would make it something else.</summary>
    public static BlockPlan? Lines(Nodes text, FlowWriter flow, bool isDirect, bool isLast)
    {
        var (scope, isFirst) = (flow.Scope, isDirect && flow.IsAtStart);
        var lines = flow.Writer.Inlines(text, new(InlineHost.Paragraph)
        {
            StartsItem = isFirst && scope.ItemMarker is not null && scope.ItemBraces is null,
            StartsQuote = isFirst && scope.IsQuote,
            FirstLineTrigger = flow.Previous?.Trigger,
            Trigger = isLast ? scope.QuoteTrigger : null,
        });

        var lead = isFirst ? scope.ItemBraces : null;
        if (lines.Text.Length == 0 || (lines.StartsBlock && lead is null && flow.Writer.Rules.Html)) return null;
        return new(() => flow.Writer.Output.Write(lead is null ? lines.Text : $"{lead} {lines.Text}"))
        {
            IsText = true,
            InterruptsText = false,
            TakesNextLine = true,
        };
    }

    public static BlockPlan? Heading(ElementNode heading, FlowWriter flow)
    {
        var (writer, level) = (flow.Writer, heading.Tag.HeadingLevel);
        if (!writer.Rules.CanAttach(heading, heading.Attributes)) return null;

        // Only the underlined form has room for a line end. A break made in code would gain one there, and change the id.
        if (level <= 2
            && (heading.Span.Anchor is not null || !heading.Children.Hold(Construct.LineBreak))
            && heading.Attributes.IsEmpty
            && !flow.Scope.IsTight
            && NodeText.Of(heading.Children).Contains('\n')
            && writer.Inlines(heading.Children, new(InlineHost.Paragraph)) is { StartsBlock: false } lines && !lines.Text.Contains('{'))
        {
            return BlockPlanner.Lines($"{lines.Text}\n{(level == 1 ? "===" : "---")}", writer);
        }

        var isContinued = heading.Attributes.Any(attribute => attribute.Value.AsSpan().ContainsAny("$>]"));
        var text = writer.Inlines(heading.Children, new(InlineHost.Heading) { IsContinued = isContinued }).Text;
        var separator = heading.Attributes.IsEmpty ? ""
            : text.Length > 0 && writer.Rules.BracesEndHeadings ? " "
            : "\n";
        return BlockPlanner.Lines(
            $"{new string('#', level)}{(text.Length > 0 ? " " : "")}{text}{separator}{AttributeSyntax.InBraces(heading.Attributes)}",
            writer);
    }
}
