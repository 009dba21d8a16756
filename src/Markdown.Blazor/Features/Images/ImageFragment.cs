using System.Buffers;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Security;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Images;

/// <summary>The pairs in an image address's fragment.</summary>
internal static class ImageFragment
{
    private static readonly SearchValues<char> KeyCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + "-_");

    /// <summary>It holds properties that the policy refuses too, so that those are reported and not turned into data.</summary>
    private static readonly HashSet<string> Properties = AllowLists.Build(
        $"{AllowLists.Styles} animation bottom clip-path content cursor filter image-rendering inset left mask mix-blend-mode outline "
        + "position right rotate scale top transform transition translate visibility z-index zoom");

    /// <summary>Shorthands that have too many longhands to list.</summary>
    private static readonly HashSet<string> Families =
        AllowLists.Build("animation background border flex font grid inset margin outline overflow padding text transform transition");

    public static ElementNode Apply(ElementNode image, bool isInText)
    {
        var source = image.GetAttribute("src") ?? "";
        var hash = source.IndexOf('#');
        if (hash < 0 || Parse(source[(hash + 1)..]) is not { } pairs) return image with { Info = new ImageInfo([], isInText) };

        var (attributes, styles) = (ImmutableArray<NodeAttribute>.Empty, new List<string>());
        foreach (var (key, value) in pairs.Reverse()
            .DistinctBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase)
            .Reverse()
            .Where(pair => pair.Value.Length > 0))
        {
            var name = key.ToLowerInvariant();
            if (name is "width" or "height" && IsNumber(value)) attributes = attributes.Add(new(name, value));
            else if (Properties.Contains(name) || (name.IndexOf('-') is > 0 and var dash && Families.Contains(name[..dash])))
                styles.Add($"{name}: {value}");
            else attributes = attributes.Add(new(name.StartsWith("data-", StringComparison.Ordinal) ? name : $"data-{name}", value));
        }
        if (styles.Count > 0)
        {
            attributes = attributes.Add(
                new("style", string.Join("; ", image.GetAttribute("style") is { } own ? styles.Append(own) : styles)));
        }

        // Braces after the image are the more explicit, so they win.
        attributes = attributes.RemoveAll(attribute => attribute.Name != "style" && image.GetAttribute(attribute.Name) is not null);
        return image.WithAttribute("src", source[..hash]).WithAttributes(attributes) with { Info = new ImageInfo(pairs, isInText) };
    }

    /// <summary>Returns null for a plain fragment.</summary>
    public static ImmutableArray<KeyValuePair<string, string>>? Parse(string fragment)
    {
        if (!fragment.Contains('=')) return null;

        var pairs = ImmutableArray.CreateBuilder<KeyValuePair<string, string>>();
        foreach (var item in fragment.Split([';', '&'], RawTag.MaxAttributes))
        {
            var parts = Uri.UnescapeDataString(item).Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts[0].AsSpan().ContainsAnyExcept(KeyCharacters)) return null;

            if (parts[0].Length > 0) pairs.Add(new(parts[0], parts.Length == 2 ? parts[1] : "true"));
            else if (parts is [_, var size])
            {
                if (size.Split(['x', 'X'], 3) is not [var width, var height] || !IsNumber(width + height)) return null;
                if (width.Length > 0) pairs.Add(new("width", width));
                if (height.Length > 0) pairs.Add(new("height", height));
            }
        }

        return pairs.Count > 0 ? pairs.ToImmutable() : null;
    }

    private static bool IsNumber(string text) => text.Length is > 0 and < 20 && !text.AsSpan().ContainsAnyExceptInRange('0', '9');
}
