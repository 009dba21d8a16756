using MarkdownBlazor.Values;

namespace MarkdownBlazor.Filling;

/// <summary>Chooses the branch of a condition or a loop. Whatever cannot be worked out, none shows.</summary>
internal static class Branching
{
    public static Nodes Fill(DataNode node, Place place, NodeFiller filler)
    {
        // The policy has reported a fault in the syntax.
        var isReadable = node.Kind != DataKind.Else && ConditionSyntax.FindFault(node) is null;
        var loop = isReadable && node.Kind == DataKind.Each ? new LoopFiller(node, filler) : null;
        var shown = isReadable ? Choose(node, loop?.Begin() ?? filler.Ask(node.Expression!, node.Span), filler) : null;
        (filler.Part.Hidings ??= []).Add(new(node, shown));
        if (shown is null) return [];

        var content = shown.Children.RemoveAll(static child => child is DataNode { Kind: DataKind.Else });
        return loop is not null && ReferenceEquals(shown, node) ? loop.Fill(content, place) : filler.FillBranch(content, place);
    }

    private static DataNode? Choose(DataNode node, Answer first, NodeFiller filler)
    {
        if (first.Kind == AnswerKind.Unknown) return null;
        var shown = first.Kind == AnswerKind.Value ? node : null;
        foreach (var child in node.Children)
        {
            if (child is not DataNode { Kind: DataKind.Else } branch) continue;
            var answer = branch.Expression is { } test ? filler.Ask(test, branch.Span).Kind : AnswerKind.Value;
            if (answer == AnswerKind.Unknown) return null;
            if (answer == AnswerKind.Value) shown ??= branch;
        }
        return shown;
    }
}
