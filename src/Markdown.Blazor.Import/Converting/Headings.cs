using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Converts headings, and keeps the links to them working: a heading that is linked to keeps its id.</summary>
internal sealed class Headings(Page page)
{
    private const int LongestId = 200;

    private readonly Dictionary<string, string> _keptIds = [];
    private readonly HashSet<string> _slugs = [];
    private readonly HashSet<IElement> _headedSections = [];

    public static bool IsHeading(IElement element) => element.LocalName is ['h', >= '1' and <= '6'];

    public MarkdownNode Convert(string name, IElement original, List<MarkdownNode> content)
    {
        var line = Flow.Line(content);
        if (line.IsEmpty) return Flow.Boundary;

        var section = original.ParentElement is { } parent && _headedSections.Add(parent) && parent.FirstElementChild == original
            ? parent.Id
            : null;
        string?[] anchors =
        [
            original.Id,
            section,
            .. original.Descendants<IElement>().SelectMany(child => (string?[])[child.Id, child.GetAttribute("name")]),
        ];
        var linked = anchors.OfType<string>()
            .Where(id => id.Length <= LongestId && page.IsLinkedTo(id) && !id.Any(char.IsWhiteSpace) && !_keptIds.ContainsKey(id))
            .ToList();
        foreach (var id in linked) _keptIds[id] = linked[0];

        // An id that the heading would get anyway need not be written.
        var slug = line.GetText().ToLowerInvariant().Replace(' ', '-');
        var isUsual = _slugs.Add(slug) && slug == linked.FirstOrDefault() && slug.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');
        return Shapes.Element(name, Construct.Heading, line).With("id", isUsual ? null : linked.FirstOrDefault());
    }

    /// <summary>A link to any other place in the page leads back to the page.</summary>
    public Nodes ResolveLinks(Nodes nodes) => nodes.Rewrite<ElementNode>(Construct.Link, link => link.GetAttribute("href") is ['#', ..] href
        ? [link.WithAttribute("href", _keptIds.TryGetValue(Uri.UnescapeDataString(href[1..]), out var id) ? $"#{id}" : page.Resolve(href))]
        : [link]);
}
