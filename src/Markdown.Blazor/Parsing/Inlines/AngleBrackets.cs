using Markdig.Helpers;
using MarkdownBlazor.Parsing.Html;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Autolinks, tags and comments in running text.</summary>
internal static class AngleBrackets
{
    public static bool Match(InlineScanner scanner)
    {
        var start = scanner.Position;
        var slice = new StringSlice(scanner.Text, start, scanner.End - 1);
        if (LinkHelper.TryParseAutolink(ref slice, out var address, out var isEmail))
        {
            return scanner.AddNode(
                LinkTarget.Autolink(address, isEmail ? $"mailto:{address}" : address, scanner.SpanOf(start, slice.Start)),
                slice.Start);
        }
        scanner.Spend(slice.Start - start);

        if (scanner.Peek(1) is '!' or '?') return scanner.Processor.Syntax.ReadsHtml && MatchDeclaration(scanner);
        var scan = TagScanner.Scan(scanner.Rest);
        if (scan.Outcome == ScanOutcome.Whole)
        {
            var end = start + scan.Length;
            var tag = scan.ToTag(scanner.Text[start..end], scanner.SpanOf(start, end)) with
            {
                FollowsWord = char.IsLetterOrDigit(scanner.Peek(-1)),
            };
            return scanner.Add(new(TokenKind.Tag, start, end, tag));
        }

        scanner.Spend(scan.Length);
        return scanner.Ending != LeafEnd.Closed && IsUnfinished(scanner, scan) && scanner.HoldBack();
    }

    private static bool IsUnfinished(InlineScanner scanner, TagScan scan)
    {
        var rest = scanner.Rest;
        if (scanner.Ending == LeafEnd.Cut
            && rest.IndexOfAny(" \t\n>") < 0
            && (rest.Length == 1 || char.IsAsciiLetter(rest[1]) || rest[1] == '/'))
        {
            return true;
        }

        // "a<b and c" could become a tag too, but prose is far likelier, and would stay hidden to the paragraph's end.
        return scan.Outcome == ScanOutcome.Unfinished && scan.Name.Length > 0
            && (rest.Contains('=')
                || (!char.IsLetterOrDigit(scanner.Peek(-1)) && TagKinds.Of(scan.Name, scanner.Processor) != TagKind.Unknown));
    }

    private static bool MatchDeclaration(InlineScanner scanner)
    {
        var rest = scanner.Rest;
        var closer = rest.StartsWith("<!--") ? "-->"
            : rest.StartsWith("<![CDATA[") ? "]]>"
            : rest[1] == '?' ? "?>"
            : rest.Length > 2 && char.IsAsciiLetter(rest[2]) ? ">"
            : null;
        if (closer is null) return scanner.Ending == LeafEnd.Cut && "<!--".AsSpan().StartsWith(rest) && scanner.HoldBack();
        if (rest[2..].IndexOf(closer) is >= 0 and var at)
            return scanner.Add(new(TokenKind.Html, scanner.Position, scanner.Position + 2 + at + closer.Length));

        scanner.Spend(rest.Length);
        return scanner.Ending != LeafEnd.Closed && closer == "-->" && scanner.HoldBack();
    }
}
