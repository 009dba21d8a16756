using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Binding;

/// <summary>Cuts text as it was typed where the first guard in it starts.</summary>
internal static class UnguardedSource
{
    /// <param name="source">The text of a node, or of a label.</param>
    /// <param name="span">Where it stands.</param>
    /// <param name="content">The nodes in it.</param>
    /// <param name="components">The guards.</param>
    /// <param name="isGuard">Whether the text is a guard's own, and so starts with that guard's name.</param>
    public static string Of(string source, SourceSpan span, Nodes content, ComponentMap components, bool isGuard = false)
    {
        if (content.Hold(ConstructSet.Guard))
        {
            var guard = content.Descendants().OfType<ParentNode>().First(node => node.IsGuard).Span;
            var before = span.Length == source.Length ? span.DistanceTo(guard) : null;
            source = source[..Math.Clamp(before ?? 0, 0, source.Length)];
        }
        return components.HasGuards ? source[..FindWithheld(source, components, isGuard)] : source;
    }

    /// <summary>A guard that was withheld has left no node, so it is found by its name.</summary>
    private static int FindWithheld(string source, ComponentMap components, bool isGuard)
    {
        var skipsOwnName = isGuard;
        for (var start = 0; start < source.Length; start++)
        {
            var end = TypedGuard.NameEnd(source, start);
            if (end > start && IsCalled(source.AsSpan(0, start)) && NamesGuard(source[start..end], components, isGuard))
            {
                if (!skipsOwnName) return source.AsSpan(0, start).TrimEnd("<: ").Length;
                skipsOwnName = false;
            }
            start = end;
        }
        return source.Length;
    }

    private static bool IsCalled(ReadOnlySpan<char> before) =>
        before is [.., '<' or ':']
        || before.EndsWith("::: ")
        || before.TrimEnd("\"'").EndsWith("name=", StringComparison.OrdinalIgnoreCase);

    private static bool NamesGuard(string name, ComponentMap components, bool isInGuard) =>
        components.FindCall(name)?.Options.GuardsChildren ?? GuardNames.Resembles(name, components, withFragments: !isInGuard);
}
