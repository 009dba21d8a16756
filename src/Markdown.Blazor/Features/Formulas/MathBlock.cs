using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>A formula on lines of its own.</summary>
internal sealed class MathBlock(string opener, string closer) : SyntaxLeaf
{
    public override LineRole Continue(SyntaxLine line)
    {
        line.Skip(0);
        return line.Text.Contains(closer, StringComparison.Ordinal) ? LineRole.End : LineRole.Inside;
    }

    public override void Build(NodeBuilder builder)
    {
        var typed = SourceSlice.Join("\n", builder.Lines).Text;
        var content = typed[opener.Length..];
        var close = content.IndexOf(closer);
        if (close < 0 && !builder.IsUnfinished)
        {
            // The end that was in sight lay outside the quote, item or directive.
            var text = new TextNode(typed.TrimEnd().ToString()) { Span = builder.Span };
            builder.Add(new ElementNode("p", text) { Construct = Construct.Paragraph });
            return;
        }

        var tex = (close < 0 ? content : content[..close]).Trim(" \t\n");
        var endsInHalfCloser = builder.IsUnfinished && tex.EndsWith(closer.AsSpan(0, 1));
        builder.Add(MathPlugin.Formula(HtmlTag.Div, isDisplay: true, endsInHalfCloser ? tex[..^1] : tex, builder.Span, builder.IsUnfinished));
    }
}
