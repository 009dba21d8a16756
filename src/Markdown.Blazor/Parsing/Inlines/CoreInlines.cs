using Markdig.Helpers;
using Markdig.Parsers.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>CommonMark's inline syntax. It is added last, so a feature's rule for the same character comes first.</summary>
internal static class CoreInlines
{
    private const int LongestEntity = 34;

    public static void Install(InlineRules rules)
    {
        rules.Add('\\', Escape);
        rules.Add('&', Entity);
        rules.Add('\n', LineEnd);
        rules.Add('`', CodeSpan.Match);
        rules.Add('<', AngleBrackets.Match);
        rules.Add('!', static scanner => scanner.Peek(1) == '[' && scanner.Brackets.Open(scanner.Position + 2, BracketKind.Image));
        rules.Add('[', static scanner => scanner.Brackets.Open(scanner.Position + 1, BracketKind.Link));
        rules.Add(']', static scanner => scanner.Brackets.Close());
        foreach (var marker in rules.Delimiters.Select(rule => rule.Character).Union("*_"))
            rules.Add(marker, static scanner => scanner.Delimiters.Match());
    }

    private static bool Escape(InlineScanner scanner)
    {
        var at = scanner.Position;
        if (at + 1 == scanner.End) return scanner.Ending != LeafEnd.Closed && scanner.HoldBack();
        if (scanner.Peek(1) == '\n') return AddBreak(scanner, at, at + 2);
        return scanner.Peek(1).IsAsciiPunctuation() && scanner.Add(new(TokenKind.Decoded, at, at + 2, scanner.Peek(1).ToString()));
    }

    private static bool Entity(InlineScanner scanner)
    {
        var slice = new StringSlice(scanner.Text, scanner.Position, scanner.End - 1);
        if (HtmlEntityParser.TryParse(ref slice, out var decoded, out var length))
            return scanner.Add(new(TokenKind.Decoded, scanner.Position, scanner.Position + length, decoded));
        return scanner.Ending == LeafEnd.Cut && IsHalfEntity(scanner.Rest) && scanner.HoldBack();
    }

    public static bool IsHalfEntity(ReadOnlySpan<char> text) =>
        text.Length <= LongestEntity && !text[(text is ['&', '#', ..] ? 2 : 1)..].ContainsAnyExcept(Characters.Alphanumerics);

    private static bool LineEnd(InlineScanner scanner)
    {
        var (start, end) = (scanner.Position, scanner.Position + 1);
        while (start > scanner.PlainStart && scanner.Text[start - 1] == ' ') start--;
        if (start == scanner.Position) return false;
        return scanner.Position - start >= 2 ? AddBreak(scanner, start, end) : scanner.Add(new(TokenKind.Decoded, start, end, "\n"));
    }

    public static bool AddBreak(InlineScanner scanner, int start, int end)
    {
        scanner.Add(new(TokenKind.Node, start, end - 1, new ElementNode(HtmlTag.Br, Construct.LineBreak, scanner.SpanOf(start, end - 1))));
        return scanner.Skip(1);
    }
}
