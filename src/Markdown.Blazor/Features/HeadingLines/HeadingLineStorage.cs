namespace MarkdownBlazor.Features.HeadingLines;

/// <summary>The address and the classes come from the app's own patterns, so stored ones are believed if they fit those.</summary>
internal static class HeadingLineStorage
{
    public static void Configure(MarkdownStorage storage, HeadingLineOptions options)
    {
        var classes = options.ClassName?.Split(' ') ?? [];
        storage.TrustAttribute((element, attribute) =>
            element.Construct == Construct.Wrapper
            && attribute.Name == "class"
            && Array.Exists(classes, pattern => Fills(pattern, attribute.Value)));
        if (options.Enabled == true) storage.IsOwnAddress = address => Fills(options.UrlPattern, address);
    }

    /// <summary>Whether the text is the app's pattern with a number for each of its <c>{placeholders}</c>.</summary>
    private static bool Fills(ReadOnlySpan<char> pattern, ReadOnlySpan<char> text)
    {
        while (pattern.IndexOf('{') is >= 0 and var open && pattern[open..].IndexOf('}') is > 0 and var length)
        {
            if (!text.StartsWith(pattern[..open])) return false;
            text = text[open..].TrimStart("0123456789");
            pattern = pattern[(open + length + 1)..];
        }
        return text.SequenceEqual(pattern);
    }
}
