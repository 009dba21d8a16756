using System.Net;
using System.Text;
using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Parsing.Extensions;

/// <summary>
/// Shows a leaf's text to users' Markdig extensions, one level of nesting at a time. What other syntax has taken stands
/// in it as one character, so that an extension's markers pair around emphasis, links and code.
/// </summary>
internal readonly struct ForeignInlines(ForeignSyntax syntax, InlineScanner scanner)
{
    /// <summary>No normalised source holds this character.</summary>
    private const char StandIn = '\uFFFF';

    private TreeBuilder Builder => scanner.Walker.Builder;

    /// <summary>Emits a range of tokens that are all on one level.</summary>
    public void Emit(int from, int to)
    {
        var (text, runs, start) = (new StringBuilder(), new List<(int From, int To)>(), from);
        for (var i = from; i < to; i++)
        {
            var token = scanner.Tokens[i];
            if (token.Kind == TokenKind.Text) text.Append(scanner.Text, token.Start, token.End - token.Start);
            else if (token is { Kind: TokenKind.Decoded, Value: "\n" }) text.Append('\n');
            else if (token.Kind != TokenKind.Hidden)
            {
                text.Append(StandIn);
                runs.Add((start, i));
                start = (i = LastOf(i, to)) + 1;
            }
        }
        runs.Add((start, to));

        var typed = text.ToString();
        var rendered = syntax.RenderInlines(typed, scanner.Walker)?.Split(StandIn);

        // An extension that drops a stand-in, or puts one inside a tag, would lose what it stands for.
        if (rendered?.Length != runs.Count || Array.Exists(rendered, html => html.LastIndexOf('<') > html.LastIndexOf('>')))
            rendered = null;
        var typedRuns = rendered is null ? null : typed.Split(StandIn);
        for (var i = 0; i < runs.Count; i++)
        {
            if (i > 0) EmitTaken(runs[i - 1].To, runs[i].From);
            if (rendered is null || WebUtility.HtmlDecode(rendered[i]) == typedRuns!.ElementAtOrDefault(i))
                scanner.Emitter.Emit(Builder, runs[i].From, runs[i].To);
            else ForeignSyntax.Read(rendered[i], scanner.Walker, SpanOf(Math.Min(runs[i].From, to - 1)));
        }
    }

    private void EmitTaken(int from, int to)
    {
        scanner.Emitter.Emit(Builder, from, from + 1);
        if (to == from + 1) return;
        Emit(from + 1, to - 1);
        scanner.Emitter.Emit(Builder, to - 1, to);
    }

    /// <summary>The token that closes what this one opens, or else this one.</summary>
    private int LastOf(int index, int to)
    {
        for (var depth = 0; index < to - 1; index++)
        {
            depth += scanner.Tokens[index].Kind switch { TokenKind.Open => 1, TokenKind.Close => -1, _ => 0 };
            if (depth <= 0) break;
        }
        return index;
    }

    private SourceSpan SpanOf(int token) => scanner.SpanOf(scanner.Tokens[token].Start, scanner.Tokens[token].End);
}
