using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>A formula on lines of its own. Text after its closer is a paragraph.</summary>
internal sealed class MathBlock(string opener, string closer) : SyntaxLeaf
{
    private static readonly ElementNode Paragraph = new("p") { Construct = Construct.Paragraph };

    public override LineRole Continue(SyntaxLine line)
    {
        line.Skip(0);
        return line.Text.Contains(closer, StringComparison.Ordinal) ? LineRole.End : LineRole.Inside;
    }

    public override void Build(NodeBuilder builder)
    {
        var typed = SourceSlice.Join("\n", builder.Lines);
        var distance = typed.Text[opener.Length..].IndexOf(closer);
        if (distance < 0 && !builder.IsUnfinished)
        {
            // The end that was in sight lay outside the quote, item or directive.
            builder.Add(Paragraph with { Children = [new TextNode(typed.Trim().ToString()) { Span = builder.Span }] });
            return;
        }

        var close = distance < 0 ? typed.Length : opener.Length + distance;
        var end = distance < 0 ? typed.Length : close + closer.Length;
        var tex = (BracketMath.IsEnvironment(opener) ? typed.Text[..end] : typed.Text[opener.Length..close]).Trim(" \t\n");
        var endsInHalfCloser = builder.IsUnfinished && tex.EndsWith(closer.AsSpan(0, 1));
        if (endsInHalfCloser) tex = tex[..^1];

        var tail = typed[end..].Trim();
        var span = tail.Length == 0 ? builder.Span : builder.SpanOf(typed[..end]);
        builder.Add(MathPlugin.Formula(HtmlTag.Div, isDisplay: true, tex, span, builder.IsUnfinished));
        if (tail.Length == 0) return;

        builder.Open(Paragraph with { Span = builder.SpanOf(tail) });
        builder.AddInlines(tail);
    }
}
