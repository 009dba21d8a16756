namespace MarkdownBlazor.Binding;

/// <summary>A piece of text that reads as the start or end of a guard.</summary>
/// <param name="Kind">What it does.</param>
/// <param name="Start">Where it starts in the text.</param>
/// <param name="End">Where its name ends.</param>
internal readonly record struct TypedGuard(TypedGuardKind Kind, int Start, int End)
{
    private const int FenceLength = 3, LongestTag = 200;

    public bool Opens => Kind is TypedGuardKind.StartTag or TypedGuardKind.OpeningFence or TypedGuardKind.Label;

    /// <summary>The first one at or after an index. Where they are read, conditions and loops count too.</summary>
    public static TypedGuard? Find(string text, int from, ComponentMap components, bool withConditions = false)
    {
        while (text.AsSpan(from).IndexOfAny('<', ':') is >= 0 and var distance)
        {
            var start = from + distance;
            var found = text[start] == '<' ? ReadTag(text, start, components) : ReadDirective(text, start, components, withConditions);
            if (found is not null) return found;
            from = text[start] == '<' ? start + 1 : Skip(text, start, ':');
        }
        return null;
    }

    private static TypedGuard? ReadTag(string text, int start, ComponentMap components)
    {
        var isEnd = text.AsSpan(start) is [_, '/', ..];
        var nameStart = start + (isEnd ? 2 : 1);
        var end = NameEnd(text, nameStart);
        if (end == nameStart || !components.HasGuards) return null;

        var name = text[nameStart..end];
        var rest = text.AsSpan(end, Math.Min(LongestTag, text.Length - end));
        var isGuard = components.FindTag(name)?.Options.GuardsChildren ?? IsSlip(name, isEnd, rest, components);
        var isTypeArgument = !isEnd && start > 0 && char.IsLetterOrDigit(text[start - 1]) && rest is ['>', ..] && rest.IndexOf("</") < 0;
        return isGuard && !isTypeArgument ? new(isEnd ? TypedGuardKind.EndTag : TypedGuardKind.StartTag, start, end) : null;
    }

    /// <summary>Whether an unknown tag is meant as a guard's. One without attributes is more likely a placeholder in prose.</summary>
    private static bool IsSlip(string name, bool isEnd, ReadOnlySpan<char> rest, ComponentMap components)
    {
        if (ComponentName.IsHtmlSpelling(name)) return false;
        if (isEnd) return GuardNames.Resembles(name, components, withFragments: false);

        var attributes = rest.IndexOfAny('>', '<') is >= 0 and var close ? rest[..close].ToString() : rest.ToString();
        if (!attributes.Contains('=')) return false;
        if (GuardNames.Resembles(name, components, withFragments: false)) return true;

        // A guard's name may have run into its first attribute, or be that of a shortcode.
        var shortcode = attributes.Split("name=", 2) is [_, var value] ? value.TrimStart('"', '\'') : "";
        shortcode = shortcode[..NameEnd(shortcode, 0)];
        return components.Calls.Any(call => call.Options.GuardsChildren
            && (ComponentName.Comparer.Equals(call.Name, shortcode) || (attributes[0] == '=' && ComponentName.IsPrefix(call.Name, name))));
    }

    private static TypedGuard? ReadDirective(string text, int start, ComponentMap components, bool withConditions)
    {
        var colonsEnd = Skip(text, start, ':');
        var isFence = colonsEnd - start >= FenceLength;
        var nameStart = isFence ? Skip(text, colonsEnd, ' ') : colonsEnd;
        var end = NameEnd(text, nameStart);
        if (end == nameStart) return isFence && text.AsSpan(end) is [] or ['\n', ..] ? new(TypedGuardKind.ClosingFence, start, end) : null;

        var name = text[nameStart..end];
        var isCondition = withConditions && isFence && IsCondition(name, text.AsSpan(end));
        var isGuard = components.FindCall(name)?.Options.GuardsChildren ?? isCondition;
        if (isFence) return new(isGuard ? TypedGuardKind.OpeningFence : TypedGuardKind.OtherFence, start, end);
        return isGuard && text.AsSpan(end) is ['[' or '{', ..] ? new(TypedGuardKind.Label, start, end) : null;
    }

    /// <summary>Without a test it is more likely a mention in prose.</summary>
    private static bool IsCondition(string name, ReadOnlySpan<char> rest) =>
        name.ToLowerInvariant() is "if" or "each" && rest.TrimStart(' ') is ['[' or '$', ..];

    private static int Skip(string text, int at, char character)
    {
        while (at < text.Length && text[at] == character) at++;
        return at;
    }

    public static int NameEnd(string text, int at)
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
