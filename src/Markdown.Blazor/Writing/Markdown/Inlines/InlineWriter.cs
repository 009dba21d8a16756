using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Escaping;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>Writes one stretch of running text.</summary>
internal sealed class InlineWriter(MarkdownWriter writer, InlinePlace place)
{
    private readonly WritingRules _rules = writer.Rules;
    private readonly PieceList _pieces = new(
        writer.Rules, hasLines: place.Host == InlineHost.Paragraph, breaksAtLineEnds: writer.Rules.BreaksAtLineEnds || writer.IsInCell);
    private readonly List<string> _closings = [];

    public InlineText Write(Nodes nodes)
    {
        Add(place.StartsItem ? AddItemMark(nodes) : nodes);
        var pieces = _pieces.Finish();
        foreach (var respell in _rules.Respellers) respell(pieces, _pieces.HasLines);
        new DelimiterChooser(pieces, _rules).Choose();
        var startsBlock = place.Host == InlineHost.Paragraph && TagLines.KeepInText(pieces, _rules);

        var text = new TextEscaper(pieces, writer, place);
        foreach (var closing in _closings) text.EscapeEach(closing, length: 1);
        return new(text.Write(isParagraph: place.Host == InlineHost.Paragraph && !startsBlock), startsBlock);
    }

    /// <summary>Returns the nodes after the mark.</summary>
    private Nodes AddItemMark(Nodes nodes)
    {
        if (nodes is not [ElementNode first, .. var rest] || _rules.ItemMark?.Invoke(first) is not { } mark) return nodes;

        _pieces.Add(PieceKind.Markup, mark);
        if (rest.IsEmpty || (rest is [var only] && NodeText.IsBlank(only))) return [];

        var next = rest[0] is TextNode { Value: [var character, ..] } ? character : default;
        var isSpaced = next is ' ' or '\t' || (next == '\n' && !_rules.BreaksAtLineEnds);
        if (!isSpaced) _pieces.AddText(" ");
        return rest;
    }

    private void Add(Nodes nodes)
    {
        foreach (var node in nodes)
        {
            if (node is TextNode text) _pieces.AddText(text.Value);
            else if (node is ParentNode parent && !TrySpelled(parent) && !TryDirective(parent) && !TryElement(parent)) AddTags(parent);
        }
    }

    private bool TryElement(ParentNode node) => node is ElementNode element && element.Construct switch
    {
        Construct.Emphasis or Construct.Strong or Construct.Delete or Construct.Mark or Construct.Subscript or Construct.Superscript =>
            TryDelimited(element),
        Construct.Link or Construct.Reference or Construct.Autolink => TryLink(element),
        Construct.Image => TryImage(element),
        Construct.InlineCode => TryCode(element),
        Construct.LineBreak => TryBreak(element),
        _ => TryPiece(element),
    };

    private bool TrySpelled(ParentNode node)
    {
        if (writer.Tree.SpellingOf(node) is not ({ IsBlock: false } spelling, var attributes)) return false;
        if (!_pieces.HasLines && (spelling.Opening.Contains('\n') || spelling.Closing.Contains('\n'))) return false;

        var (opening, closing, braces) = (spelling.Opening, spelling.Closing, AttributeSyntax.InBraces(attributes));
        var isDelimiter = closing.Length > 0 && closing == opening && _rules.Inlines.FindDelimiter(closing[0], closing.Length) is not null;
        if (isDelimiter) AddDelimited(node, opening, spelling.Content, braces);
        else if (closing.StartsWith(']')) AddBracketed(PieceKind.LabelStart, opening, spelling.Content, closing + braces);
        else
        {
            _pieces.Add(PieceKind.Markup, opening);
            Add(spelling.Content);
            _pieces.Add(PieceKind.Markup, closing + braces);
            if (closing.Length > 0 && !_closings.Contains(closing)) _closings.Add(closing);
        }
        return true;
    }

    private void AddTags(ParentNode node)
    {
        var (start, end) = CallSyntax.TagsOf(node, _rules);
        var kind = node is ElementNode or SlotNode ? PieceKind.Tag : PieceKind.CallTag;
        _pieces.Add(kind, start);

        // On a later line than its start tag, the end tag would close a block of the same name.
        var hadLines = _pieces.HasLines;
        _pieces.HasLines &= node is ElementNode || !writer.OpenEnds.Contains(end);
        Add(node.Children);
        _pieces.Add(kind, end);
        _pieces.HasLines = hadLines;
        if (start.Length == 0 && node is ElementNode { Tag.IsInline: false }) _pieces.AddText(" ");
    }

    private bool TryDirective(ParentNode node)
    {
        if (!CallSyntax.IsTextDirective(node, _rules)) return false;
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
        if (element.Children.IsEmpty || _rules.MarkerOf(element) is not { } marker || !_rules.CanAttach(element, element.Attributes))
            return false;

        AddDelimited(element, marker, element.Children, AttributeSyntax.InBraces(element.Attributes));
        return true;
    }

    private void AddDelimited(ParentNode node, string marker, Nodes content, string braces)
    {
        // Without HTML there is nothing to fall back on, and markers that do not pair at least show what was meant.
        var (start, end) = _rules.Html ? CallSyntax.TagsOf(node, _rules) : (marker, marker);
        var opener = new Piece(PieceKind.Opener, marker) { Markers = marker.Length, Fallback = start };
        var index = _pieces.Add(opener);
        Add(content);
        opener.Partner = _pieces.Add(new(PieceKind.Closer, marker + braces) { Markers = marker.Length, Fallback = end, Partner = index });
    }

    private bool TryLink(ElementNode link)
    {
        if (link.GetAttribute("href") is not { } href) return false;
        if (LinkSyntax.Autolink(link, href, _rules) is { } autolink) _pieces.Add(PieceKind.Markup, autolink);
        else if (LinkSyntax.Tail(link with { Construct = Construct.Link }, href, link.Attributes.Except("href"), _rules) is { } tail)
            AddBracketed(PieceKind.LinkStart, "[", link.Children, tail);
        else return false;
        return true;
    }

    private bool TryImage(ElementNode image)
    {
        if (LinkSyntax.ImageTail(image, _rules) is not { } tail) return false;
        AddBracketed(PieceKind.LinkStart, "![", [new TextNode(image.GetAttribute("alt") ?? "")], tail);
        return true;
    }

    private bool TryCode(ElementNode code)
    {
        // A span cannot hold a line end, and two in a row would share their backticks.
        if (code.Children is not [TextNode { Value: { Length: > 0 } text }]
            || text.AsSpan().ContainsAny('\n', '\r')
            || (_pieces.EndsInMarkup && _pieces.Last == '`')
            || !_rules.CanAttach(code, code.Attributes))
        {
            return false;
        }
        if (place.Host == InlineHost.Label && !CallSyntax.FitsLabel(text)) return false;
        var span = CodeSyntax.Span(text);
        if ((place.MayOpenFence || writer.IsInCell) && span.StartsWith("```", StringComparison.Ordinal)) return false;
        _pieces.Add(PieceKind.Markup, span + AttributeSyntax.InBraces(code.Attributes));
        return true;
    }

    private bool TryPiece(ElementNode element)
    {
        foreach (var spell in _rules.Pieces)
        {
            if (spell(element, _pieces.HasLines) is not { } piece) continue;
            _pieces.Add(piece);
            return true;
        }
        return false;
    }

    private bool TryBreak(ElementNode element)
    {
        if (element.Attributes.IsEmpty) _pieces.AddBreak();
        return element.Attributes.IsEmpty;
    }
}
