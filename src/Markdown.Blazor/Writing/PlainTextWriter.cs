using System.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing;

/// <summary>Writes the words that a reader sees, and keeps the words of neighbouring blocks apart.</summary>
internal sealed class PlainTextWriter
{
    private readonly StringBuilder _text = new();
    private Gap _gap;

    /// <summary>Where two gaps meet, the wider one stands.</summary>
    private enum Gap
    {
        None,
        Space,
        Tab,
        Line,
        BlankLine,
    }

    public static string Write(Nodes nodes)
    {
        var writer = new PlainTextWriter();
        writer.Write(nodes, Gap.BlankLine);
        return writer._text.ToString();
    }

    /// <param name="nodes">Siblings.</param>
    /// <param name="blockGap">What stands around a block here. It narrows inside items, cells and running text.</param>
    private void Write(Nodes nodes, Gap blockGap)
    {
        var isRunningText = nodes.Any(node => node is TextNode && !NodeText.IsBlank(node));
        foreach (var node in nodes)
        {
            if (node is TextNode text) WriteWords(text.Value);
            if (node is not ParentNode parent || parent.IsGuard || IsUnspoken(parent)) continue;

            var (around, inside) = GapsOf(parent, blockGap, isRunningText);
            Widen(around);
            if (parent is ElementNode { Name: "img" }) WriteWords(parent.GetAttribute("alt"));
            else if (parent is ElementNode { Name: "pre" }) Append(NodeText.Of(parent.Children).AsSpan().Trim('\n'));
            else Write(parent.Children, inside);
            Widen(around);
        }
    }

    /// <summary>A footnote's number and a ruby reading would stick to the word before them.</summary>
    private static bool IsUnspoken(ParentNode node) =>
        node.Construct is Construct.Decoration or Construct.Encrypted or Construct.FootnoteCall or Construct.FootnoteBacklink
        || node is ElementNode { Name: "script" or "style" or "template" or "rt" or "rp" };

    private static (Gap Around, Gap Inside) GapsOf(ParentNode node, Gap blockGap, bool isRunningText) => node switch
    {
        ElementNode { Name: "br" } => (blockGap == Gap.Space ? Gap.Space : Gap.Line, blockGap),
        ElementNode { Name: "td" or "th" } => (Gap.Tab, Gap.Space),
        ElementNode { Name: "li" or "tr" or "dt" or "dd" or "caption" or "option" } =>
            blockGap == Gap.Space ? (Gap.Space, Gap.Space) : (Gap.Line, Gap.Line),
        ElementNode element =>
            (element.Tag.Has(TagTraits.Block) ? blockGap : Gap.None, element.Name == "p" && blockGap != Gap.Space ? Gap.None : blockGap),
        FragmentNode => (blockGap == Gap.None ? Gap.Space : blockGap, blockGap),
        _ => (isRunningText ? Gap.None : blockGap, blockGap),
    };

    private void WriteWords(ReadOnlySpan<char> text)
    {
        for (int end; (end = text.IndexOfAny(" \t\n\r\f")) >= 0; text = text[(end + 1)..])
        {
            Append(text[..end]);
            Widen(Gap.Space);
        }
        Append(text);
    }

    private void Widen(Gap gap) => _gap = gap > _gap ? gap : _gap;

    private void Append(ReadOnlySpan<char> text)
    {
        if (text.IsEmpty) return;
        if (_text.Length > 0)
            _text.Append(_gap switch { Gap.Space => " ", Gap.Tab => "\t", Gap.Line => "\n", Gap.BlankLine => "\n\n", _ => "" });
        _text.Append(text);
        _gap = Gap.None;
    }
}
