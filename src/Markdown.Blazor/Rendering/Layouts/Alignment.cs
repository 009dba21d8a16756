using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Rendering.Layouts;

/// <summary>Decides which new node is which old one, in order: first by identity, then by equality, then by likeness.</summary>
internal static class Alignment
{
    /// <summary>The most pairs that are compared for likeness.</summary>
    private const int MostPairs = 2_500;

    /// <summary>For each node, the index of the old one, or -1.</summary>
    public static int[] Match(ReadOnlySpan<Placed> old, ReadOnlySpan<MarkdownNode> nodes)
    {
        var matches = new int[nodes.Length];
        Array.Fill(matches, -1);
        Match(old, nodes, matches, 0, mayAnchor: true);
        return matches;
    }

    private static void Match(ReadOnlySpan<Placed> old, ReadOnlySpan<MarkdownNode> nodes, Span<int> matches, int offset, bool mayAnchor)
    {
        var (start, oldEnd, end) = (0, old.Length, nodes.Length);
        for (var pass = 0; pass < 2 && !(oldEnd - start == 1 && end - start == 1); pass++)
        {
            for (; start < Math.Min(oldEnd, end) && IsSame(old[start].Node!, nodes[start], pass); start++) matches[start] = offset + start;

            // The last node has grown, even if a newer one happens to look as it did.
            if (start == old.Length - 1
                && start < end - 1
                && oldEnd == old.Length
                && HasGrownInto(old[start].Node!, nodes[start], nodes[^1]))
            {
                matches[start] = offset + start;
                return;
            }
            for (; start < Math.Min(oldEnd, end) && IsSame(old[oldEnd - 1].Node!, nodes[end - 1], pass); end--)
                matches[end - 1] = offset + --oldEnd;
        }
        old = old[start..oldEnd];
        nodes = nodes[start..end];
        matches = matches[start..end];
        offset += start;

        if (old.IsEmpty || nodes.IsEmpty) return;
        if ((long)old.Length * nodes.Length is > 1 and <= MostPairs) MatchByLikeness(old, nodes, matches, offset);
        else if (mayAnchor && old.Length + nodes.Length > 2) MatchAroundAnchors(old, nodes, matches, offset);
        else
        {
            for (var i = 0; i < Math.Min(old.Length, nodes.Length); i++)
                matches[i] = NodeComparer.SameKind(old[i].Node!, nodes[i]) ? offset + i : -1;
        }

        static bool IsSame(MarkdownNode left, MarkdownNode right, int pass) =>
            pass == 0 ? ReferenceEquals(left, right) : NodeComparer.Same(left, right, withSpans: false);
    }

    private static bool HasGrownInto(MarkdownNode old, MarkdownNode node, MarkdownNode last) =>
        !ReferenceEquals(old, last) && NodeComparer.SameKind(old, node)
        && (old is ParentNode { IsUnfinished: true }
            || (NodeText.Of([old]) is { Length: > 0 } text
                && NodeText.Of([node]).StartsWith(text.TrimEnd('\n'), StringComparison.Ordinal)));

    /// <summary>A node whose content occurs once among the old ones is that one, which splits the rest into small stretches.</summary>
    private static void MatchAroundAnchors(ReadOnlySpan<Placed> old, ReadOnlySpan<MarkdownNode> nodes, Span<int> matches, int offset)
    {
        var byContent = new Dictionary<int, int>(old.Length);
        for (var i = 0; i < old.Length; i++)
        {
            if (NodeComparer.Hash(old[i].Node!) is var hash && !byContent.TryAdd(hash, i)) byContent[hash] = -1;
        }
        var candidates = new int[nodes.Length + 1];
        for (var i = 0; i < nodes.Length; i++) candidates[i] = byContent.GetValueOrDefault(NodeComparer.Hash(nodes[i]), -1);
        candidates[^1] = old.Length;

        var (oldStart, start) = (0, 0);
        foreach (var i in LongestRise(candidates))
        {
            Match(old[oldStart..candidates[i]], nodes[start..i], matches[start..i], offset + oldStart, mayAnchor: false);
            if (i < nodes.Length && NodeComparer.SameKind(old[candidates[i]].Node!, nodes[i])) matches[i] = offset + candidates[i];
            (oldStart, start) = (candidates[i] + 1, i + 1);
        }
    }

    /// <summary>
    /// The indexes of the longest rising subsequence of the values that are not negative, so that one moved block does not displace the
    /// others.
    /// </summary>
    private static Stack<int> LongestRise(int[] values)
    {
        var (ends, endValues, previous) = (new List<int>(), new List<int>(), new int[values.Length]);
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i] < 0 || ~endValues.BinarySearch(values[i]) is not (>= 0 and var length)) continue;
            previous[i] = length == 0 ? -1 : ends[length - 1];
            if (length == ends.Count)
            {
                ends.Add(i);
                endValues.Add(values[i]);
            }
            else (ends[length], endValues[length]) = (i, values[i]);
        }

        var rise = new Stack<int>();
        for (var i = ends[^1]; i >= 0; i = previous[i]) rise.Push(i);
        return rise;
    }

    private static void MatchByLikeness(ReadOnlySpan<Placed> old, ReadOnlySpan<MarkdownNode> nodes, Span<int> matches, int offset)
    {
        var (texts, best) = (new string[nodes.Length], new int[old.Length + 1, nodes.Length + 1]);
        for (var j = 0; j < nodes.Length; j++) texts[j] = NodeText.Of([nodes[j]]);
        for (var i = old.Length - 1; i >= 0; i--)
        {
            var text = NodeText.Of([old[i].Node!]);
            for (var j = nodes.Length - 1; j >= 0; j--)
            {
                best[i, j] = Math.Max(
                    Math.Max(best[i + 1, j], best[i, j + 1]),
                    ScoreLikeness(old[i].Node!, text, nodes[j], texts[j]) is > 0 and var score ? score + best[i + 1, j + 1] : 0);
            }
        }

        for (int i = 0, j = 0; i < old.Length && j < nodes.Length;)
        {
            if (ScoreLikeness(old[i].Node!, NodeText.Of([old[i].Node!]), nodes[j], texts[j]) is > 0 and var score
                && best[i, j] == score + best[i + 1, j + 1])
            {
                matches[j++] = offset + i++;
            }
            else if (best[i, j] == best[i, j + 1]) j++;
            else i++;
        }
    }

    /// <summary>Keeping a component alive counts for more than keeping text.</summary>
    private static int ScoreLikeness(MarkdownNode left, string leftText, MarkdownNode right, string rightText)
    {
        if (!NodeComparer.SameKind(left, right)) return 0;
        var edit = TextEdit.Between(leftText, rightText);
        var score = 1
            + (leftText.Length == 0 ? 0 : (int)(16L * (edit.Start + leftText.Length - edit.OldEnd) / leftText.Length))
            + (leftText == rightText ? 4 : 0);
        if (left is not ParentNode a || right is not ParentNode b) return score;
        return score
            + (a.Attributes.AsSpan().SequenceEqual(b.Attributes.AsSpan()) ? 8 : 0)
            + (a.Holds.Overlaps(Construct.Component) && b.Holds.Overlaps(Construct.Component) ? 32 : 0);
    }
}
