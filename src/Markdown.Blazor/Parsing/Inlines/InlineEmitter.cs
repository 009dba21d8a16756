using System.Runtime.InteropServices;
using System.Text;
using Markdig.Helpers;
using MarkdownBlazor.Parsing.Extensions;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Hands a leaf's paired tokens to the tree builder, with neighbouring text joined.</summary>
internal sealed class InlineEmitter(InlineScanner scanner)
{
    private readonly StringBuilder _joined = new();
    private int _start = -1;
    private int _end;

    public static int Depth(List<InlineToken> tokens)
    {
        var (depth, deepest) = (0, 0);
        foreach (ref var token in CollectionsMarshal.AsSpan(tokens))
        {
            if (token.Kind == TokenKind.Open) deepest = Math.Max(deepest, ++depth);
            else if (token.Kind == TokenKind.Close) depth--;
        }
        return deepest;
    }

    public void Emit(TreeBuilder builder)
    {
        if (scanner.Processor.Syntax.Foreign is { } foreign) new ForeignInlines(foreign, scanner).Emit(0, scanner.Tokens.Count);
        else Emit(builder, 0, scanner.Tokens.Count);
    }

    public void Emit(TreeBuilder builder, int from, int to)
    {
        foreach (ref var token in CollectionsMarshal.AsSpan(scanner.Tokens)[from..to])
        {
            if (token.Kind is TokenKind.Text or TokenKind.Decoded) Join(token);
            else if (token.Kind != TokenKind.Hidden) EmitOther(token, builder);
        }
        Flush(builder);
    }

    private void EmitOther(in InlineToken token, TreeBuilder builder)
    {
        Flush(builder);
        switch (token.Kind)
        {
            case TokenKind.Node: builder.Add((MarkdownNode)token.Value!); break;
            case TokenKind.Open: builder.Open((ParentNode)token.Value!); break;
            case TokenKind.Close: builder.Close(); break;
            case TokenKind.Wrapped: EmitWrapped((WrappedText)token.Value!, builder); break;
            case TokenKind.Tag: builder.Tags.Add((RawTag)token.Value!); break;
            case TokenKind.Html: new HtmlReader(scanner.Walker, new(scanner.Source, token.Start, token.End), isOpen: false).Read(); break;
            case TokenKind.Amendment when !((Amendment)token.Value!)(builder):
                builder.AddText(HtmlHelper.Unescape(scanner.Text[token.Start..token.End]), scanner.SpanOf(token.Start, token.End));
                break;
        }
    }

    private void EmitWrapped(WrappedText wrapped, TreeBuilder builder)
    {
        if (builder.Depth >= scanner.Processor.Options.Limits.MaxDepth)
        {
            scanner.Walker.Report(Notice.TooDeep(wrapped.Node.Span));
            builder.AddText(wrapped.Content.Span.ToString(), scanner.Walker.SpanOf(wrapped.Content));
            return;
        }

        builder.Open(wrapped.Node);
        scanner.Walker.AddInlines(wrapped.Content, null, wrapped.IsCut ? LeafEnd.Cut : LeafEnd.Closed);
        builder.Close();
    }

    private void Join(in InlineToken token)
    {
        if (_start < 0) _start = _end = token.Start;
        if (token.Kind == TokenKind.Decoded || token.Start != _end || _joined.Length > 0)
        {
            if (_joined.Length == 0) _joined.Append(scanner.Text, _start, _end - _start);
            _joined.Append(token.Value is string decoded ? decoded : scanner.Text.AsSpan(token.Start, token.End - token.Start));
        }
        _end = token.End;
    }

    private void Flush(TreeBuilder builder)
    {
        if (_start < 0) return;
        var (start, joined) = (_start, _joined.Length > 0 ? _joined.ToString() : null);
        _start = -1;
        _joined.Clear();
        builder.AddText(joined ?? scanner.Text[start.._end], scanner.SpanOf(start, _end));
    }
}
