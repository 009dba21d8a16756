using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Features.Images;

/// <summary>An image's address, with its size or pairs.</summary>
internal static class ImageWriting
{
    /// <summary>What follows the alternative text, or null if Markdown cannot say it.</summary>
    public static string? Tail(ElementNode image, string source, ImmutableArray<NodeAttribute> others, WritingRules rules)
    {
        if (source.IndexOf('#') is >= 0 and var hash)
            return ImageFragment.Parse(source[(hash + 1)..]) is null ? LinkSyntax.Tail(image, source, others, rules) : null;

        // The pairs are the author's spelling, but the attributes are the truth: the policy or a plugin may have changed them.
        foreach (var fragment in Fragments(image))
        {
            var given =
                ImageFragment.Apply(new ElementNode("img") { Attributes = [new("src", fragment)] }, isInText: false).Attributes.Except(
                    "src");
            if (!given.IsEmpty && given.All(attribute => image.GetAttribute(attribute.Name) == attribute.Value))
                return LinkSyntax.Tail(image, source + fragment, others.Except([.. given.Select(attribute => attribute.Name)]), rules);
        }

        return LinkSyntax.Tail(image, source, others, rules);
    }

    private static IEnumerable<string> Fragments(ElementNode image)
    {
        if (image.Info is ImageInfo info && info.Pairs.Any(pair => pair.Key is not ("width" or "height") || !IsNumber(pair.Value)))
            yield return '#' + string.Join(';', info.Pairs.Select(pair => $"{pair.Key}={Encode(pair.Value)}"));
        yield return $"#={Side("width")}x{Side("height")}";

        string? Side(string name) => image.GetAttribute(name) is { } value && IsNumber(value) ? value : null;
    }

    private static bool IsNumber(string text) => text.All(char.IsAsciiDigit);

    private static string Encode(string value) => string.Concat(value.Select((c, i) =>
        c is ';' or '&' || (c == '%' && i + 1 < value.Length && char.IsAsciiHexDigit(value[i + 1])) ? Uri.HexEscape(c) : c.ToString()));
}
