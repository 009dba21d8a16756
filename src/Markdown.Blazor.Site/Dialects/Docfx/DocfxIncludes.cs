using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Docfx;

/// <summary><c>[!INCLUDE [title](file)]</c> and <c>[!code-language[title](file)]</c>.</summary>
internal static partial class DocfxIncludes
{
    public static bool Read(InlineReader reader)
    {
        if (reader.Read(Marker()) is not { } match) return false;

        var address = WrittenAddress.Parse(match.Text("path")!.Trim().Trim('<', '>'));
        var request = match.Text("include") is null
            ? CodeRequest(address.Path, match.Text("language"), OptionsOf(address))
            : new(address.Path) { IsInline = !reader.IsAloneOnLine(match.Length) };
        return reader.Add(request.ToNode(default), match.Length);
    }

    /// <param name="path">The file.</param>
    /// <param name="language">The language, or null for the file's.</param>
    /// <param name="options">A query's keys, or the attributes of <c>:::code</c>.</param>
    public static IncludeRequest CodeRequest(string path, string? language, ImmutableArray<NodeAttribute> options)
    {
        // A range of marks may have no end.
        var marks = options.Find("highlight") is { } lines ? $"{{{OpenRange().Replace(lines, "-9999")}}}" : "";
        return new(path) { Code = new(language?.ToLowerInvariant(), marks), Part = PartOf(options) };
    }

    private static FilePart? PartOf(ImmutableArray<NodeAttribute> options)
    {
        if (options.Find("name", "id") is { Length: > 0 } name) return new Snippet(name);
        if (options.Find("range") is { } range) return new LineRanges(range.Replace("L", "", StringComparison.OrdinalIgnoreCase));

        return options.Find("start", "end") is null ? null : new LineRanges($"{options.Find("start")}-{options.Find("end")}");
    }

    private static ImmutableArray<NodeAttribute> OptionsOf(WrittenAddress address)
    {
        var fragment = address.Fragment ?? "";
        if (LineFragment().IsMatch(fragment)) fragment = "range=" + fragment;
        else if (!fragment.Split('?', '&')[0].Contains('=')) fragment = "name=" + fragment;

        var pairs = $"{fragment}{address.Query}".Split('?', '&').Select(pair => pair.Split('=', 2)).Where(pair => pair.Length == 2);
        return [.. pairs.Select(pair => new NodeAttribute(pair[0], Uri.UnescapeDataString(pair[1])))];
    }

    [GeneratedRegex(
        @"^\[!(?:(?<include>include)\+?|code(?:-(?<language>[\w#+-]+))?)\s*\[[^\]\[\n]*\]\s*"
            + @"\((?<path>(?>[^()""\[\n]|\([^()\n]*\))*)(?:""[^""\n]*""\s*)?\)\s*\]",
        RegexOptions.IgnoreCase)]
    private static partial Regex Marker();

    [GeneratedRegex(@"^L\d+(?:-L?\d*)?(?:$|[?&])", RegexOptions.IgnoreCase)]
    private static partial Regex LineFragment();

    [GeneratedRegex(@"-(?=,|$)")]
    private static partial Regex OpenRange();

    /// <summary>A tag in the file may have <c>snippet</c> before the name.</summary>
    private sealed record Snippet(string Name) : LinePart
    {
        public override IReadOnlyList<int>? Select(string[] lines, out string? problem) =>
            new Region(Name).Select(lines, out problem) ?? new Region("snippet" + Name).Select(lines, out _);
    }
}
