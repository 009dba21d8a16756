using System.Globalization;
using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Converts images, and turns frames and players into links to what they show.</summary>
internal static class Media
{
    /// <summary>
    /// A page that loads images by script keeps the true address in one of the first three, and a placeholder in <c>src</c>.
    /// </summary>
    private static readonly string[] SourceNames = ["data-src", "data-lazy-src", "data-original", "src"];

    public static IEnumerable<MarkdownNode> Image(IElement image, Page page)
    {
        var alt = MetadataReader.Tidy(image.GetAttribute("alt"));
        var (width, height) = (image.Number("width"), image.Number("height"));
        if (width <= 1 && height <= 1 && image.GetAttribute("data-src") is null) return [];
        if (alt is not null && image.HasClass("emoji", "wp-smiley")) return [new TextNode(alt)];
        if (SourceOf(image) is not { } source) return alt is null ? [] : [new TextNode(alt)];

        return [Shapes.Element("img", Construct.Image)
            .With("src", page.Resolve(source))
            .With("alt", alt ?? "")
            .With("title", MetadataReader.Tidy(image.GetAttribute("title")))
            .With("width", Size(width)).With("height", Size(height))];

        static string? Size(int? pixels) => pixels > 1 ? pixels.Value.ToString(CultureInfo.InvariantCulture) : null;
    }

    public static ElementNode? Link(IElement player, Page page)
    {
        var source = player.ChildElements().Where(child => child.LocalName == "source").Prepend(player)
            .Select(element => element.GetAttribute("data-src") ?? element.GetAttribute("src") ?? element.GetAttribute("data"))
            .FirstOrDefault(address => !string.IsNullOrWhiteSpace(address));
        if (source is null || player.Number("width") <= 1 || source.StartsWith("about:", StringComparison.OrdinalIgnoreCase)) return null;
        var address = page.Resolve(source);
        return Shapes.Link(address, null) with
        {
            Children = [new TextNode(MetadataReader.Tidy(player.GetAttribute("title") ?? player.GetAttribute("aria-label")) ?? address)],
        };
    }

    private static string? SourceOf(IElement image)
    {
        var sources = image.ParentElement is { LocalName: "picture" } picture
            ? picture.ChildNodes.Take(20).OfType<IElement>().Where(child => child.LocalName == "source")
            : [];
        var addresses = SourceNames.Select(image.GetAttribute)
            .Concat(
                sources.Prepend(image).Select(element => LargestOf(element.GetAttribute("data-srcset") ?? element.GetAttribute("srcset"))))
            .Where(address => !string.IsNullOrWhiteSpace(address)).ToList();
        return addresses.Find(address => !address!.StartsWith("data:", StringComparison.OrdinalIgnoreCase)) ?? addresses.FirstOrDefault();
    }

    /// <summary>An address may hold commas, but no spaces.</summary>
    private static string? LargestOf(string? sourceSet)
    {
        var (largest, largestSize, address) = ((string?)null, -1.0, (string?)null);
        foreach (var word in sourceSet?.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            if (address is null || address.EndsWith(','))
            {
                address = word.TrimStart(',') is { Length: > 0 } next ? next : null;
                largest ??= address?.TrimEnd(',');
                continue;
            }
            var parts = word.Split(',', 2);
            if (double.TryParse(parts[0].TrimEnd('w', 'x'), NumberStyles.AllowDecimalPoint, CultureInfo.InvariantCulture, out var size)
                && size > largestSize)
            {
                (largest, largestSize) = (address, size);
            }
            address = parts is [_, { Length: > 0 } following] ? following : null;
        }
        return largest;
    }
}
