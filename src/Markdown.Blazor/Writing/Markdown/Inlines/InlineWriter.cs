using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Escaping;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>Writes one stretch of running text.</summary>
internal sealed class InlineWriter(MarkdownWriter writer, InlinePlace place)
{
    private readonly Dialect _dialect = writer.Dialect;
    private readonly PieceList _pieces = new(writer.Dialect, hasLines: place.Host == InlineHost.Paragraph);

    public InlineText Write(Nodes nodes)
    {
        if (place.StartsItem && _dialect.Tasks && nodes is [ElementNode box, ..] && IsTaskBox(box))
        {
            _pieces.Add(PieceKind.Markup, box.GetAttribute("checked") is null ? "[ ]" : "[x]");
            nodes = nodes is [_, var only] && NodeText.IsBlank(only) ? [] : nodes[1..];
            var isSpaced = nodes is [] or [TextNode { Value: [' ' or '\t', ..] }, ..]
                || (!_dialect.LineBreaks && nodes[0] is TextNode { Value: ['\n', ..] });
            if (!isSpaced) _pieces.AddText(" ");
        }

        Add(nodes);
        var pieces = _pieces.Finish();
        MathSyntax.Settle(pieces, _pieces.HasLines);
        new DelimiterChooser(pieces, _dialect).Choose();
        var startsBlock = place.Host == InlineHost.Paragraph && TagLines.KeepInText(pieces, _dialect);
        return new(new TextEscaper(pieces, writer, place).Write(), startsBlock);
    }

    public static bool IsTaskBox(ElementNode element) =>
        element is { Name: "input", Construct: Construct.Task or Construct.None }
        && "checkbox".Equals(element.GetAttribute("type"), StringComparison.OrdinalIgnoreCase)
        && element.Attributes.Except("type", "checked", "disabled").IsEmpty;

    private void Add(Nodes nodes)
    {
        foreach (var node in nodes)
        {
            if (node is TextNode text) _pieces.AddText(text.Value);
            else if (node is ParentNode parent && !TryDirective(parent) && !(parent is ElementNode element && TryElement(element)))
                AddTags(parent);
        }
    }

    private bool TryElement(ElementNode element) => element.Construct switch
    {
        Construct.Emphasis or Construct.Strong or Construct.Delete or Construct.Mark or Construct.Subscript or Construct.Superscript =>
            TryDelimited(element),
        Construct.Link or Construct.Reference or Construct.Autolink => TryLink(element),
        Construct.Image => TryImage(element),
        Construct.InlineCode => TryCode(element),
        Construct.InlineMath or Construct.Math => TryMath(element),
        Construct.FootnoteCall => TryFootnoteCall(element),
        Construct.LineBreak => TryBreak(element),
        _ => false,
    };

    private void AddTags(ParentNode node)
    {
        var (start, end) = CallSyntax.TagsOf(node, _dialect);
        var kind = node is ElementNode or SlotNode ? PieceKind.Tag : PieceKind.CallTag;
        _pieces.Add(kind, start);

        // On a later line than its start tag, the end tag would close a block of the same name.
        var hadLines = _pieces.HasLines;
        _pieces.HasLines &= node is ElementNode || !writer.OpenTags.Contains(end);
        Add(node.Children);
        _pieces.Add(kind, end);
        _pieces.HasLines = hadLines;
        if (start.Length == 0 && node is ElementNode { Tag.IsInline: false }) _pieces.AddText(" ");
    }

    private bool TryDirective(ParentNode node)
    {
        if (!CallSyntax.IsTextDirective(node, _dialect)) return false;
        if (node.Children.IsEmpty && !node.Attributes.IsEmpty) _pieces.Add(PieceKind.Markup, $":{node.Name}{CallSyntax.Braces(node)}");
        else AddBracketed(PieceKind.LabelStart, $":{node.Name}[", node.Children, "]" + CallSyntax.Braces(node));
        return true;
    }

    private void AddBracketed(PieceKind kind, string start, Nodes content, string end)
    {
        _pieces.Add(kind, start);
        Add(content);
        _pieces.Add(PieceKind.BracketEnd, end);
    }

    private bool TryDelimited(ElementNode element)
    {
        if (element.Children.IsEmpty
            || _dialect.MarkerOf(element.Construct) is not { } marker
            || !_dialect.CanAttach(element, element.Attributes))
        {
            return false;
        }

        // Without HTML there is nothing to fall back on, and markers that do not pair at least show what was meant.
        var (start, end) = _dialect.Html ? CallSyntax.TagsOf(element, _dialect) : (marker, marker);
        var opener = new Piece(PieceKind.Opener, marker) { Markers = marker.Length, Fallback = start };
        var index = _pieces.Add(opener);
        Add(element.Children);
        opener.Partner = _pieces.Add(new(PieceKind.Closer, marker + AttributeSyntax.InBraces(element.Attributes))
        {
            Markers = marker.Length,
            Fallback = end,
            Partner = index,
        });
        return true;
    }

    private bool TryLink(ElementNode link)
    {
        if (link.GetAttribute("href") is not { } href) return false;
        if (LinkSyntax.Autolink(link, href, _dialect) is { } autolink) _pieces.Add(PieceKind.Markup, autolink);
        else if (LinkSyntax.Tail(link with { Construct = Construct.Link }, href, link.Attributes.Except("href"), _dialect) is { } tail)
            AddBracketed(PieceKind.LinkStart, "[", link.Children, tail);
        else return false;
        return true;
    }

    private bool TryImage(ElementNode image)
    {
        if (ImageSyntax.Tail(image, _dialect) is not { } tail) return false;
        AddBracketed(PieceKind.LinkStart, "![", [new TextNode(image.GetAttribute("alt") ?? "")], tail);
        return true;
    }

    private bool TryCode(ElementNode code)
    {
        // A span cannot hold a line end, and two in a row would share their backticks.
        if (code.Children is not [TextNode { Value: { Length: > 0 } text }]
            || text.AsSpan().ContainsAny('\n', '\r')
            || (_pieces.EndsInMarkup && _pieces.Last == '`')
            || !_dialect.CanAttach(code, code.Attributes))
        {
            return false;
        }
        if (place.Host == InlineHost.Label && !CallSyntax.FitsLabel(text)) return false;
        var span = CodeSyntax.Span(text);
        if ((place.Host == InlineHost.Cell || writer.IsInCell) && span.StartsWith("```", StringComparison.Ordinal) && _dialect.RichCells)
            return false;
        _pieces.Add(PieceKind.Markup, span + AttributeSyntax.InBraces(code.Attributes));
        return true;
    }

    private bool TryMath(ElementNode formula)
    {
        if (!_dialect.Math
            || !_dialect.CanAttach(formula, formula.Attributes)
            || MathSyntax.Inline(formula, _pieces.HasLines) is not { } piece)
        {
            return false;
        }
        _pieces.Add(piece);
        return true;
    }

    private bool TryFootnoteCall(ElementNode call)
    {
        if (!_dialect.Footnotes || call.Info is not FootnoteInfo note) return false;
        var attributes = call.Children is [ElementNode link] ? link.Attributes.AddRange(call.Attributes) : call.Attributes;
        _pieces.Add(
            PieceKind.Markup, $"[^{note.Label}]{(_dialect.CanAttach(call, attributes) ? AttributeSyntax.InBraces(attributes) : "")}");
        return true;
    }

    private bool TryBreak(ElementNode element)
    {
        if (element.Attributes.IsEmpty) _pieces.AddBreak();
        return element.Attributes.IsEmpty;
    }
}
