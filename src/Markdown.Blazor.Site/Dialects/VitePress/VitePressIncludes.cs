using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Includes;

namespace MarkdownBlazor.Site.Dialects.VitePress;

/// <summary><c>&lt;&lt;&lt; file</c> for code, and a comment with <c>@include: file</c> for Markdown.</summary>
internal static partial class VitePressIncludes
{
    public static SyntaxBlock? Open(SyntaxLine line)
    {
        var request = line.Read(Snippet()) is { } snippet ? ToCode(snippet) : ReadComment(line.Text.TrimEnd().ToString());
        return request is null ? null : Leaf.Line(request.ToNode(default));
    }

    public static bool ReadInline(InlineReader reader) =>
        reader.Read(Comment()) is { } match && reader.Add((ToMarkdown(match) with { IsInline = true }).ToNode(default), match.Length);

    /// <summary>Reads a text that is one such comment.</summary>
    public static IncludeRequest? ReadComment(string text) =>
        text.AsSpan().Read(Comment()) is { } match && match.Length == text.Length ? ToMarkdown(match) : null;

    private static IncludeRequest ToMarkdown(Match match)
    {
        var part = new Excerpt(match.Text("name"), match.Text("lines")?.Replace(',', '-'));
        return new(match.Text("path")!.Trim()) { Part = part is { Name: null, Lines: null } ? null : part };
    }

    private static IncludeRequest ToCode(Match match)
    {
        var words = VitePressCode.TranslateInfo(match.Text("options")?.Trim() ?? "").Split(' ', 2);
        var marks = match.Text("marks") is { } lines ? $"{{{lines}}}" : null;
        var meta = Fences.Join(marks, words.ElementAtOrDefault(1), match.Text("title"));
        return new(match.Text("path")!.Trim())
        {
            Code = new(words[0].Length == 0 ? null : words[0], meta),
            Part = match.Text("name") is { } name ? new Region(name) : null,
        };
    }

    [GeneratedRegex(
        @"^<<< *(?<path>[^#{\[<\s][^#{\[]*)(?:#(?<name>[\w.-]+) *)?"
            + @"(?:\{(?<marks>\d[\d,-]*)?(?<options>[^{}]*)\} *)?(?<title>\[.*\])?$")]
    private static partial Regex Snippet();

    [GeneratedRegex(@"^<!--\s*@include:(?<path>[^#{<>\n]+?)(?:#(?<name>[^\s{<>]+?))?(?:\{(?<lines>\d*,\d*)\})?\s*-->")]
    private static partial Regex Comment();

    [GeneratedRegex(@"^(?<signs>#{1,6}) (?<words>[^{]*)(?:\{#(?<id>[^}]+)\})?")]
    private static partial Regex Heading();

    /// <summary>A region, or else what stands under a heading, and then lines that count from its start.</summary>
    private sealed record Excerpt(string? Name, string? Lines) : LinePart
    {
        public override IReadOnlyList<int>? Select(string[] lines, out string? problem)
        {
            problem = null;
            IReadOnlyList<int>? named = Name is null
                ? [.. Enumerable.Range(0, lines.Length)]
                : new Region(Name).Select(lines, out problem) ?? UnderHeading(lines);
            if (named is null || Lines is null) return named;

            var taken = new LineRanges(Lines).Select([.. named.Select(index => lines[index])], out problem);
            return taken?.Select(index => named[index]).ToList();
        }

        private List<int>? UnderHeading(string[] lines)
        {
            List<int>? taken = null;
            var rank = 0;
            var isInFence = false;
            for (var i = 0; i < lines.Length; i++)
            {
                isInFence ^= lines[i].StartsWith("```", StringComparison.Ordinal);
                var heading = isInFence ? null : lines[i].AsSpan().Read(Heading());
                if (heading?.Text("signs")!.Length <= rank) break;

                taken?.Add(i);
                if (taken is not null || heading is null || (heading.Text("id") ?? Section.Slug(heading.Text("words")!)) != Name) continue;

                taken = [];
                rank = heading.Text("signs")!.Length;
            }
            return taken;
        }
    }
}
