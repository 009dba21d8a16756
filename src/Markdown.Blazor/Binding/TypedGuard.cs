namespace MarkdownBlazor.Binding;

/// <summary>A piece of text that reads as the start or end of a guard.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Start">Where it starts in the text.</param>
/// <param name="End">Where its name ends.</param>
internal readonly record struct TypedGuard(TypedGuardKind Kind, int Start, int End)
{
    private const int FenceLength = 3;

    public bool Opens => Kind is TypedGuardKind.StartTag or TypedGuardKind.OpeningFence or TypedGuardKind.Label;

    /// <summary>The first one at or after an index.</summary>
    public static TypedGuard? Find(string text, int from, ComponentMap components)
    {
        while (text.AsSpan(from).IndexOfAny('<', ':') is >= 0 and var distance)
        {
            var start = from + distance;
            var found = text[start] == '<' ? ReadTag(text, start, components) : ReadDirective(text, start, components);
            if (found is not null) return found;
            from = text[start] == '<' ? start + 1 : Skip(text, start, ':');
        }
        return null;
    }

    /// <summary>The source of some nodes, up to the first guard among them, whether that has become a node or not.</summary>
    public static string SourceBefore(string source, SourceSpan span, Nodes nodes, ComponentMap components)
    {
        var end = source.Length;
        if (FirstGuardIn(nodes) is { } guard)
        {
            var isInSpan = guard.Span.Anchor == span.Anchor && span.Length == source.Length;
            end = isInSpan ? Math.Clamp(guard.Span.Start - span.Start, 0, end) : 0;
        }

        // The span may start with a guard's own tag, which is for that guard to read.
        var from = Math.Min(nodes is [var first, ..] && first.Span.Start == span.Start ? 0 : Skip(source, 1, ':'), end);
        while (components.HasGuards && Find(source, from, components) is { } typed && typed.Start < end)
        {
            if (typed.Opens) return source[..typed.Start];
            from = typed.End;
        }
        return source[..end];
    }

    private static ParentNode? FirstGuardIn(Nodes nodes) =>
        nodes.Hold(Tree.ConstructSet.Guard) ? nodes.Descendants().OfType<ParentNode>().First(node => node.IsGuard) : null;

    private static TypedGuard? ReadTag(string text, int start, ComponentMap components)
    {
        var isEnd = text.AsSpan(start) is [_, '/', ..];
        var nameStart = start + (isEnd ? 2 : 1);
        var end = NameEnd(text, nameStart);
        if (end == nameStart || components.FindTag(text[nameStart..end])?.Options.GuardsChildren != true) return null;
        if (isEnd) return new(TypedGuardKind.EndTag, start, end);

        var isTypeArgument = start > 0 && char.IsLetterOrDigit(text[start - 1]) && text.AsSpan(end) is ['>', ..];
        return isTypeArgument && !text.AsSpan(end).Contains("</", StringComparison.Ordinal) ? null : new(TypedGuardKind.StartTag, start, end);
    }

    private static TypedGuard? ReadDirective(string text, int start, ComponentMap components)
    {
        var colonsEnd = Skip(text, start, ':');
        var isFence = colonsEnd - start >= FenceLength;
        var nameStart = isFence ? Skip(text, colonsEnd, ' ') : colonsEnd;
        var end = NameEnd(text, nameStart);
        if (end == nameStart) return isFence && text.AsSpan(end) is [] or ['\n', ..] ? new(TypedGuardKind.ClosingFence, start, end) : null;

        var isGuard = components.FindCall(text[nameStart..end])?.Options.GuardsChildren == true;
        if (isFence) return new(isGuard ? TypedGuardKind.OpeningFence : TypedGuardKind.OtherFence, start, end);
        return isGuard && text.AsSpan(end) is ['[' or '{', ..] ? new(TypedGuardKind.Label, start, end) : null;
    }

    private static int Skip(string text, int at, char character)
    {
        while (at < text.Length && text[at] == character) at++;
        return at;
    }

    private static int NameEnd(string text, int at)
    {
        while (at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] is '-' or '_')) at++;
        return at;
    }
}

internal enum TypedGuardKind
{
    StartTag,
    EndTag,
    OpeningFence,

    /// <summary>The opening fence of a container that is no guard, which takes the next closing one.</summary>
    OtherFence,
    ClosingFence,

    /// <summary>A text or leaf directive, whose children end with its block.</summary>
    Label,
}
