namespace MarkdownBlazor.Rendering.Layouts;

/// <summary>
/// Shows growing text as several text nodes. Blazor sends a changed text node whole, and a browser drops a selection in it.
/// </summary>
internal static class TextParts
{
    private const int PartLength = 48;

    /// <summary>Keeps the parts that still start the text, and adds the rest.</summary>
    public static string[] Grow(string[] parts, string text)
    {
        var (count, length) = (0, 0);
        while (count < parts.Length
            && text.AsSpan(length).StartsWith(parts[count])
            && (parts[count].Length >= PartLength / 2 || count + 1 < parts.Length))
        {
            length += parts[count++].Length;
        }
        var rest = text.AsSpan(length);
        if (rest.IsEmpty) return parts[..count];

        // The last word may change yet, so a long rest gets a part that ends before it. An edit in mid-text is no growth.
        var isGrowing = count >= parts.Length - 1
            && (count == parts.Length || rest.CommonPrefixLength(parts[count]) >= parts[count].Length - 2);
        var cut = isGrowing && rest.Length > PartLength ? rest[..^1].LastIndexOfAny(" \n，。、") + 1 : 0;
        if (isGrowing && cut < PartLength / 2 && rest.Length > 2 * PartLength) cut = rest.Length - (char.IsLowSurrogate(rest[^8]) ? 9 : 8);
        return cut < PartLength / 2
            ? [.. parts.AsSpan(0, count), rest.ToString()]
            : [.. parts.AsSpan(0, count), rest[..cut].ToString(), rest[cut..].ToString()];
    }

    /// <summary>
    /// When a long code block ends, its text comes as one node again. It is cut as before, so that nothing is sent twice.
    /// </summary>
    public static Nodes SplitLike(Layout layout, TextNode text)
    {
        var (old, nodes, length) = (new List<Placed>(), new List<MarkdownNode>(), 0);
        layout.CopyTo(old, 0, layout.Count - 1);
        if (!old.TrueForAll(placed => placed.Node is TextNode)) return [text];
        foreach (var part in old.Select(placed => (TextNode)placed.Node!)
            .TakeWhile(part => text.Value.AsSpan(length).StartsWith(part.Value)))
        {
            nodes.Add(part);
            length += part.Value.Length;
        }
        return length == text.Value.Length ? [.. nodes] : [.. nodes, text with { Value = text.Value[length..] }];
    }
}
