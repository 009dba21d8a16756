using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>One walk through a document with one version of its data, and the counts that run through it.</summary>
internal sealed class BindingPass(BindingSetup setup, HeadCheck check, BranchIds ids)
{
    private long _growth;
    private long _repeats;

    public BindingSetup Setup => setup;

    public HeadCheck Check => check;

    public BranchIds Ids => ids;

    public List<Notice> Notices { get; } = [];

    public List<Hiding> Hidings { get; } = [];

    public List<ComponentNode> Fields { get; } = [];

    /// <summary>Whether a limit has been reached, after which no value is read and nothing repeats.</summary>
    public bool IsExhausted { get; private set; }

    public BoundPart BindBlock(MarkdownNode block, DataScope scope, BoundPart? previous) =>
        Reuse(previous, scope) ?? Bind(scope, previous, filler => DomShape.Mend(filler.Fill([FoldNode.Expand(block)], default)));

    public BoundPart? Reuse(BoundPart? part, DataScope scope)
    {
        if (part is null || IsExhausted || _growth + part.Growth > setup.Limits.MaxGrowth || !part.IsValidIn(scope)) return null;
        _growth += part.Growth;
        return Collect(part);
    }

    public BoundPart Bind(DataScope scope, BoundPart? previous, Func<NodeFiller, Nodes> fill)
    {
        var part = new BoundPart();
        var nodes = fill(new(this, part, previous, scope));
        part.Nodes = previous is not null && AreSame(previous.Nodes, nodes) ? previous.Nodes : nodes;
        part.IsVolatile |= IsExhausted;
        return Collect(part);
    }

    /// <summary>Counts what a value or a repeat adds. It returns false once a limit is reached, which it reports.</summary>
    public bool TryGrow(SourceSpan span, long characters, int repeats = 0)
    {
        if (IsExhausted) return false;
        _growth += characters;
        _repeats += repeats;

        var hasTooManyRepeats = _repeats > setup.Limits.MaxComponents;
        IsExhausted = hasTooManyRepeats || _growth > setup.Limits.MaxGrowth;
        if (!IsExhausted) return true;

        var (code, limit) = hasTooManyRepeats
            ? (DiagnosticCodes.TooManyComponents, "MaxComponents")
            : (DiagnosticCodes.TooMuchGrowth, "MaxGrowth");
        var message = $"The data adds more than Limits:{limit} allows. From here on it adds nothing.";
        Notices.Add(new(code, DiagnosticSeverity.Error, span, message));
        return false;
    }

    private static bool AreSame(Nodes left, Nodes right)
    {
        if (left.Length != right.Length) return false;
        for (var i = 0; i < left.Length; i++)
        {
            if (!NodeComparer.Same(left[i], right[i], withSpans: false)) return false;
        }
        return true;
    }

    private BoundPart Collect(BoundPart part)
    {
        if (part.Hidings is not null) Hidings.AddRange(part.Hidings);
        if (part.Fields is not null) Fields.AddRange(part.Fields);
        if (part.Notices is null) return part;

        // Each repeat of a loop makes the same mistake.
        foreach (var notice in part.Notices)
        {
            if (Notices.Count <= setup.Limits.MaxDiagnostics && !Notices.Contains(notice)) Notices.Add(notice);
        }
        return part;
    }
}
