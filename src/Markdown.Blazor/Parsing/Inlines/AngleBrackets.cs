using Markdig.Helpers;
using MarkdownBlazor.Parsing.Html;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Autolinks, tags and comments in running text.</summary>
internal static class AngleBrackets
{
    /// <summary>Whether a name in angle brackets is a web address, which the rule for bare ones will link.</summary>
    public static bool IsAddress(string name) => name.StartsWith("www.", StringComparison.OrdinalIgnoreCase);

    public static bool Match(InlineScanner scanner)
    {
        var start = scanner.Position;
        var slice = new StringSlice(scanner.Text, start, scanner.End - 1);
        if (LinkHelper.TryParseAutolink(ref slice, out var address, out var isEmail))
        {
            if (!isEmail && AngledProse.IsQualifiedName(address, scanner.Processor)) return scanner.Skip(slice.Start - start);

            var link = LinkTarget.Autolink(address, isEmail ? $"mailto:{address}" : address, scanner.SpanOf(start, slice.Start));
            return scanner.AddNode(link, slice.Start);
        }

        scanner.Spend(slice.Start - start);
        if (AngledProse.IsInstruction(scanner.Rest, scanner.Processor)) return false;
        if (scanner.Peek(1) is '!' or '?') return scanner.Processor.Syntax.ReadsHtml && MatchDeclaration(scanner);
        return MatchTag(scanner);
    }

    private static bool MatchTag(InlineScanner scanner)
    {
        var scan = TagScanner.Scan(scanner.Rest);
        var end = scanner.Position + scan.Length;
        var followsWord = char.IsLetterOrDigit(scanner.Peek(-1));
        if (scan.Outcome == ScanOutcome.Whole && IsTag(scan, scanner.Processor))
        {
            var tag = scan.ToTag(scanner.Text[scanner.Position..end], scanner.SpanOf(scanner.Position, end)) with
            {
                FollowsWord = followsWord,
                Neighbours = (scanner.Peek(-1), scanner.At(end)),
            };
            return scanner.Add(new(TokenKind.Tag, scanner.Position, end, tag));
        }

        scanner.Spend(scan.Length);
        if (scan.Outcome == ScanOutcome.Whole) return false;
        if (scanner.Ending != LeafEnd.Closed) return IsUnfinished(scanner, scan, followsWord) && scanner.HoldBack();

        var mayBeCall = scan.Name.Length > 0 && !followsWord;
        if (mayBeCall) new TagReports(scanner.Walker).Malformed(scan, scanner.Rest, scanner.SpanOf(scanner.Position, end));
        return false;
    }

    /// <summary>What CommonMark does not read as a tag is one only where the name or the preset asks for that.</summary>
    private static bool IsTag(TagScan scan, MarkdownProcessor processor)
    {
        var kind = TagKinds.Of(scan.Name, processor);
        if (kind == TagKind.Html) return scan.Habits == ValueHabits.None || processor.Syntax.ReadsJsx;
        return kind != TagKind.Unknown || !IsAddress(scan.Name);
    }

    private static bool IsUnfinished(InlineScanner scanner, TagScan scan, bool followsWord)
    {
        var rest = scanner.Rest;
        var isInName = scanner.Ending == LeafEnd.Cut && !rest.ContainsAny(" \t\n>");
        if (isInName && (rest.Length == 1 || char.IsAsciiLetter(rest[1]) || rest[1] == '/')) return true;

        return scan is { Outcome: ScanOutcome.Unfinished, Name.Length: > 0 }
            && AngledProse.MayBeTag(scan, rest, followsWord, TagKinds.Of(scan.Name, scanner.Processor));
    }

    private static bool MatchDeclaration(InlineScanner scanner)
    {
        var rest = scanner.Rest;
        var closer = CloserOf(rest);
        if (closer is null) return scanner.Ending == LeafEnd.Cut && "<!--".AsSpan().StartsWith(rest) && scanner.HoldBack();
        if (rest[2..].IndexOf(closer) is >= 0 and var at)
            return scanner.Add(new(TokenKind.Html, scanner.Position, scanner.Position + 2 + at + closer.Length));

        scanner.Spend(rest.Length);
        return scanner.Ending != LeafEnd.Closed && closer == "-->" && scanner.HoldBack();
    }

    private static string? CloserOf(ReadOnlySpan<char> declaration) => declaration switch
    {
        [_, '!', '-', '-', ..] => "-->",
        [_, '?', ..] => "?>",
        [_, _, var first, ..] when char.IsAsciiLetter(first) => ">",
        _ => declaration.StartsWith("<![CDATA[") ? "]]>" : null,
    };
}
