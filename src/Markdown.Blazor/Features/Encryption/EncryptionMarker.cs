using MarkdownBlazor.Documents;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Encryption;

/// <summary>
/// Finds the link whose text or address is <c>#!encrypt</c>. In doubt it takes text for a marker, since that only hides more.
/// </summary>
internal static class EncryptionMarker
{
    public const string Address = "#!encrypt";

    private const string Word = "!encrypt";

    private static readonly string[] Spellings = [@"[\#!encrypt](", "[#!encrypt](", @"[\#\!encrypt](", @"[#\!encrypt]("];
    private static readonly ConstructSet Links = ConstructSet.Of(Construct.Link, Construct.Reference, Construct.RawHtml),
        Code = ConstructSet.Of(Construct.InlineCode, Construct.CodeBlock);

    /// <summary>The semicolon covers an exclamation mark that is written as an entity.</summary>
    public static bool MayBeIn(ReadOnlySpan<char> text) =>
        text.Contains(Word, StringComparison.Ordinal) || text.Contains(";encrypt", StringComparison.Ordinal);

    /// <param name="text">The whole text.</param>
    /// <param name="locator">A document that only parses, and whose nodes are shown to nobody.</param>
    public static (int Start, int End)? Find(string text, LiveDocument locator)
    {
        locator.Update(text, isStreaming: false);
        Nodes nodes = [.. locator.Nodes, .. locator.Asides];
        var link = nodes.Find(Links)
            .Where(node => node.Name == "a" && (node.GetAttribute("href") == Address || NodeText.Of(node.Children).Trim() == Address))
            .Select(PlaceOf)
            .DefaultIfEmpty((int.MaxValue, 0))
            .Min();

        // In raw HTML, or in a block that is too deep to parse, a marker is no link, but its author meant one.
        var code = new Queue<(int Start, int End)>(nodes.Find(Code).Select(PlaceOf).Order());
        for (var at = text.IndexOf(Word, StringComparison.Ordinal);
            at >= 0 && at < link.Item1;
            at = text.IndexOf(Word, at + 1, StringComparison.Ordinal))
        {
            while (code.TryPeek(out var span) && span.End <= at) code.Dequeue();
            if (!(code.TryPeek(out var next) && next.Start <= at) && AsTyped(text, at) is { } typed) return typed;
        }
        return link.Item1 == int.MaxValue ? null : link;

        static (int, int) PlaceOf(ParentNode node) => (node.Span.Anchor!.Offset + node.Span.Start, node.Span.Anchor.Offset + node.Span.End);
    }

    /// <summary>Where a stream's last characters start, if they are the beginning of a marker.</summary>
    public static int? FindHalf(string text)
    {
        var from = Math.Max(0, text.Length - Spellings[2].Length);
        if (text.AsSpan(from).LastIndexOf('[') is not (>= 0 and var at) || from + at + 1 == text.Length) return null;
        foreach (var spelling in Spellings)
        {
            if (spelling.AsSpan().StartsWith(text.AsSpan(from + at))) return from + at;
        }
        return null;
    }

    private static (int Start, int End)? AsTyped(string text, int word)
    {
        var from = Math.Max(0, word - LinkLabel.MaxLength);
        var before = text.AsSpan(from..word);
        var start = from + before.LastIndexOf('[');
        var isMarker = start >= from
            && (before.EndsWith("](#") || Array.Exists(Spellings, spelling => text.AsSpan(start).StartsWith(spelling)));
        if (!isMarker || (start > 0 && text[start - 1] == '\\')) return null;

        var after = text.AsSpan(word + Word.Length);
        if (before.EndsWith("](#") && after is not ([] or [')' or ' ', ..])) return null;
        return (start, word + Word.Length + (after.IndexOfAny(')', '\n') is >= 0 and var close ? close + 1 : after.Length));
    }
}
