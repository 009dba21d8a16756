namespace MarkdownBlazor.Filling;

/// <summary>A condition or a loop after it was bound. The source and the diagnostics must not give away what it hides.</summary>
internal sealed class Hiding(DataNode unbound, DataNode? taken)
{
    public DataNode Condition => unbound;

    /// <summary>The branch that was taken, which is the node itself for its first, or null.</summary>
    public DataNode? Shown => taken;

    /// <summary>Cuts a text as typed before the first condition in it.</summary>
    public static string Cut(string source, SourceSpan span, List<Hiding> hidings, Func<SourceSpan, SourcePosition> positionOf)
    {
        if (hidings.Count == 0 || !source.Contains("::", StringComparison.Ordinal)) return source;
        var start = positionOf(span);
        var lines = int.MaxValue;
        foreach (var hiding in hidings)
        {
            var at = positionOf(hiding.Condition.Span);
            if (IsAtOrBefore(start, at)) lines = Math.Min(lines, at.Line - start.Line);
        }

        var length = 0;
        for (; lines > 0; lines--)
        {
            length = source.IndexOf('\n', length) + 1;
            if (length == 0) return source;
        }
        return source[..length];
    }

    /// <summary>
    /// Leaves out the diagnostics in branches that never show, which may quote them. Those of a condition's own line stay.
    /// </summary>
    public static List<MarkdownDiagnostic> LeaveOut(
        IEnumerable<MarkdownDiagnostic> diagnostics, List<Hiding> hidings, Func<SourceSpan, SourcePosition> positionOf)
    {
        var kept = diagnostics.ToList();
        var seen = new HashSet<object>(ReferenceEqualityComparer.Instance);
        var shown = new HashSet<object?>(hidings.ConvertAll(hiding => hiding.Shown), ReferenceEqualityComparer.Instance);
        foreach (var hiding in hidings)
        {
            var condition = hiding.Condition;
            if (kept.Count == 0 || !seen.Add(condition)) continue;
            var (start, end) = (positionOf(condition.Span), EndOf(condition, positionOf));
            kept.RemoveAll(diagnostic => diagnostic.Position is var at
                && at != start && IsAtOrBefore(start, at) && IsAtOrBefore(at, end) && !shown.Contains(BranchAt(at, condition, positionOf)));
        }
        return kept;
    }

    private static DataNode BranchAt(SourcePosition position, DataNode condition, Func<SourceSpan, SourcePosition> positionOf)
    {
        var branch = condition;
        foreach (var child in condition.Children)
        {
            if (child is DataNode { Kind: DataKind.Else } other && IsAtOrBefore(positionOf(other.Span), position)) branch = other;
        }
        return branch;
    }

    private static bool IsAtOrBefore(SourcePosition first, SourcePosition second) =>
        first.File == second.File && (first.Line < second.Line || (first.Line == second.Line && first.Column <= second.Column));

    /// <summary>A stored node knows where it starts, and no more.</summary>
    private static SourcePosition EndOf(MarkdownNode node, Func<SourceSpan, SourcePosition> positionOf)
    {
        if (node.Span.Anchor is { StoredPosition: null }) return positionOf(node.Span.Slice(node.Span.Length, 0));
        var end = positionOf(node.Span);
        foreach (var child in (node as ParentNode)?.Children ?? [])
        {
            if (EndOf(child, positionOf) is var inner && IsAtOrBefore(end, inner)) end = inner;
        }
        return end;
    }
}
