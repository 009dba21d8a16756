using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Obsidian;

/// <summary><c>[[Note#Heading|text]]</c>, and the same after <c>!</c> to show the target in place.</summary>
internal static partial class WikiLinks
{
    public static int Measure(ReadOnlySpan<char> text) => text.Read(Brackets())?.Length ?? 0;

    public static bool Read(InlineReader reader)
    {
        if (reader.Read(Brackets()) is not { } match) return reader.Read(Unfinished())?.Length == reader.Rest.Length && reader.HoldBack();

        var names = match.Text("target")!.TrimEnd('\\').Split('#', StringSplitOptions.TrimEntries);
        var file = names[0];
        var part = names.Length > 1 ? names[^1] : null;
        var text = match.Text("text")?.Trim();
        var address = SitePath.Escape(file) + (part is null ? "" : '#' + Uri.EscapeDataString(AnchorOf(part)));
        var shown = text is { Length: > 0 } ? text : string.Join(" > ", names.Where(name => name.Length > 0));
        var link = Make.Link(address, reader.SpanOf(0, match.Length), new TextNode(shown));
        if (reader.Rest[0] != '!') return reader.Add(link, match.Length);

        var embed = Path.GetExtension(file).ToLowerInvariant() switch
        {
            ".png" or ".jpg" or ".jpeg" or ".gif" or ".svg" or ".webp" or ".avif" or ".bmp" => ToImage(file, text ?? ""),
            ".pdf" or ".mp3" or ".wav" or ".m4a" or ".ogg" or ".flac" => link,
            ".mp4" or ".webm" or ".mov" or ".mkv" or ".canvas" or ".base" => link,
            _ => new IncludeRequest(SitePath.IsMarkdown(file) ? file : file + ".md") { Part = PartOf(part) }
                .ToNode(default, Make.Paragraph(link)),
        };
        return reader.Add(embed, match.Length);
    }

    /// <summary>The id that a heading's words or a block's name has here.</summary>
    public static string AnchorOf(string part) => part is ['^', .. var id] ? id : Section.Slug(part);

    private static FilePart? PartOf(string? part) => part switch
    {
        null or "" => null,
        ['^', .. var id] => new NamedBlock(id),
        _ => new Section(part),
    };

    private static ElementNode ToImage(string file, string text)
    {
        var size = Size().Match(text);
        var alt = size.Success ? text[..size.Index] : text;
        var image = Make.Image(SitePath.Escape(file), alt.Length > 0 ? alt : SitePath.NameOf(file), default);
        if (size.Text("width") is { } width) image = image.WithAttribute("width", width);
        return size.Text("height") is { } height ? image.WithAttribute("height", height) : image;
    }

    [GeneratedRegex(@"^!?\[\[(?<target>[^\[\]|\n]+)(?:\|(?<text>[^\[\]\n]*))?\]\]")]
    private static partial Regex Brackets();

    [GeneratedRegex(@"^!?\[\[[^\[\]\n]*\]?")]
    private static partial Regex Unfinished();

    [GeneratedRegex(@"(?:^|\|)(?<width>[0-9]+)(?:x(?<height>[0-9]+))?$")]
    private static partial Regex Size();

    /// <summary>A block inside a component or a condition is not found, since it would show without what guards it.</summary>
    private sealed record NamedBlock(string Id) : NodePart
    {
        public override Nodes? Select(Nodes nodes, PluginContext context, out string? problem)
        {
            problem = $"has no block {Problem.Quote('^' + Id)}.";
            return Find(nodes) switch
            {
                null => null,
                { Construct: Construct.ListItem } item =>
                    [new ElementNode("ul", item with { Attributes = [] }) { Construct = Construct.List }],
                var block => [block with { Attributes = block.Attributes.RemoveAll(attribute => attribute.Name == "id") }],
            };
        }

        private ParentNode? Find(Nodes nodes) => nodes.OfType<ParentNode>()
            .Select(node => node.GetAttribute("id") == Id ? node : FindInside(node))
            .FirstOrDefault(found => found is not null);

        private ParentNode? FindInside(ParentNode node) =>
            node.Construct is Construct.List or Construct.ListItem or Construct.BlockQuote ? Find(node.Children) : null;
    }
}
