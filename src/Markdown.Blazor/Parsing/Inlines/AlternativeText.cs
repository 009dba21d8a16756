using System.Text;
using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>An image's description as plain text. Nothing in it is called, so a call gives its label, or else stays as typed.</summary>
internal static class AlternativeText
{
    public static string Of(InlineScanner scanner, int fromToken)
    {
        var text = new StringBuilder();
        var open = new Stack<object?>();
        for (var i = fromToken; i < scanner.Tokens.Count; i++)
        {
            var token = scanner.Tokens[i];
            if (token.Kind == TokenKind.Open) open.Push(token.Value);

            var owner = token.Kind == TokenKind.Close && open.TryPop(out var closed) ? closed : token.Value;
            var isTyped = token.Kind is TokenKind.Text or TokenKind.Tag or TokenKind.Amendment || IsUnread(owner, token, scanner);
            if (isTyped) text.Append(scanner.Text, token.Start, token.End - token.Start);
            else if (token.Value is WrappedText wrapped) text.Append(wrapped.Content.Span);
            else if (token.Kind == TokenKind.Decoded) text.Append((string?)token.Value);
            else if (token.Kind == TokenKind.Node) text.Append(NodeText.Of([(MarkdownNode)token.Value!], withAlt: true));
        }

        scanner.Spend(text.Length);
        return text.ToString();
    }

    private static bool IsUnread(object? node, InlineToken token, InlineScanner scanner) =>
        node is DirectiveNode directive && (token.Kind == TokenKind.Node || !DirectiveHead.IsHandled(directive.Name, scanner.Processor));
}
