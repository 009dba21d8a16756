using System.Globalization;
using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Short questions about an element.</summary>
internal static class ElementExtensions
{
    /// <summary>A wrapper's classes are read once for each thing in it, so an absurd list counts as none.</summary>
    public static string[] Classes(this IElement element) =>
        element.GetAttribute("class") is { Length: <= 1_000 } classes
            ? classes.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
            : [];

    public static bool HasClass(this IElement element, params ReadOnlySpan<string> names)
    {
        if (element.GetAttribute("class") is not { } classes) return false;
        foreach (var name in names)
        {
            if (classes.Contains(name, StringComparison.Ordinal) && element.Classes().Contains(name)) return true;
        }
        return false;
    }

    /// <summary>The last value of a property in the <c>style</c> attribute, in lower case.</summary>
    public static string? Style(this IElement element, string property) =>
        element.GetAttribute("style")?.Split(';').Select(declaration => declaration.Split(':', 2))
            .LastOrDefault(parts => parts.Length == 2 && parts[0].Trim().Equals(property, StringComparison.OrdinalIgnoreCase))?[1].Split(
                '!')[0].Trim()
                .ToLowerInvariant();

    /// <summary>AngleSharp's own list of child elements takes linear time for each index.</summary>
    public static List<IElement> ChildElements(this IElement element) => [.. element.ChildNodes.OfType<IElement>()];

    public static IElement? Find(this IElement element, Func<IElement, bool> matches) =>
        element.Descendants<IElement>().FirstOrDefault(matches);

    /// <summary>An attribute that holds a whole number, perhaps of pixels.</summary>
    public static int? Number(this IElement element, string name) =>
        int.TryParse(
            element.GetAttribute(name).AsSpan().Trim().TrimEnd("px"), NumberStyles.None, CultureInfo.InvariantCulture, out var number)
            ? number
            : null;
}
