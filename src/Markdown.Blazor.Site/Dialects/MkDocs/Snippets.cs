using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary><c>--8&lt;-- "file"</c>, or a list of files between two such scissors.</summary>
internal static partial class Snippets
{
    public const string Sign = "-8<-";

    public static SyntaxBlock? Open(SyntaxLine line)
    {
        if (line.Read(Scissors()) is not { } match) return null;
        if (match.Text("section") is not null) return Leaf.Blank();
        if (match.Text("file") is { } file) return Leaf.Line(builder => Add(file, builder.Span, builder));

        return new Leaf(AddList, next => next.Read(Scissors()) is null ? LineRole.Inside : LineRole.End) { IsVerbatim = true };
    }

    public static IncludeRequest? ReadLine(string line) => line.AsSpan().Read(Scissors())?.Text("file") is { } file ? Request(file) : null;

    /// <summary>Whether the line starts or ends a section. It may be a comment of any language.</summary>
    public static bool IsMarker(string line) => ReadMarker(line) is not null;

    private static Match? ReadMarker(string line) => line.Contains(Sign, StringComparison.Ordinal) ? line.AsSpan().Read(Marker()) : null;

    private static void AddList(NodeBuilder builder)
    {
        foreach (var line in builder.Lines.Where(line => !line.Text.Contains(Sign, StringComparison.Ordinal)))
            Add(line.Trim().ToString(), builder.SpanOf(line), builder);
    }

    private static void Add(string written, SourceSpan span, NodeBuilder builder)
    {
        if (Request(written) is not { } request) return;

        var isProse = Path.GetExtension(request.Source) is "" or ".md" or ".markdown" or ".txt" or ".html" or ".snippet";
        builder.Add((isProse ? request : request with { Code = new(null, "") }).ToNode(span));
    }

    /// <summary>A semicolon turns a snippet off. After the file may come a section's name, or ranges such as <c>4:6</c>.</summary>
    private static IncludeRequest? Request(string written)
    {
        if (written is [] or [';', ..]) return null;
        if (written.Contains("://", StringComparison.Ordinal) || written.Split(':', 2) is not [var file, var part]) return new(written);

        var isSection = part.Length > 0 && char.IsLetter(part[0]);
        var ranges = part.Split(',').Select(range => range.Contains(':') ? range.Replace(':', '-') : range + '-');
        return new(file) { Part = isSection ? new NamedSection(part) : new LineRanges(string.Join(',', ranges)) };
    }

    [GeneratedRegex(@"^-+8<-+(?:\s+(?:""(?<file>[^""]+)""|'(?<file>[^']+)'|(?<section>\[.*\])))?$")]
    private static partial Regex Scissors();

    [GeneratedRegex(@"(?<!;-*)-8<-+\s+\[\s*(?<edge>start|end)\s*:\s*(?<name>[\w-]+)\s*\]")]
    private static partial Regex Marker();

    private sealed record NamedSection(string Name) : LinePart
    {
        public override IReadOnlyList<int>? Select(string[] lines, out string? problem)
        {
            problem = $"has no section {Problem.Quote(Name)}.";
            var start = Array.FindIndex(lines, line => IsEdge(line, "start"));
            if (start < 0) return null;

            var taken = Enumerable.Range(start + 1, lines.Length - start - 1).TakeWhile(index => !IsEdge(lines[index], "end"));
            return [.. taken.Where(index => !IsMarker(lines[index]))];
        }

        private bool IsEdge(string line, string edge) =>
            ReadMarker(line) is { } marker && marker.Text("edge") == edge && marker.Text("name") == Name;
    }
}
