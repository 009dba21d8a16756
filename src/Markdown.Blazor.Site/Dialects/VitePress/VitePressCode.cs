using System.Globalization;
using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.VitePress;

/// <summary>The options after a fence's language, and <c>[!code …]</c> in its comments.</summary>
internal static partial class VitePressCode
{
    public static CodeMarkPlugin Plugin() => new("vitepress-code", ["[!code ", "[!!code "], Read);

    public static string TranslateInfo(string info)
    {
        var match = Options().Match(info);
        var numbers = match.Text("numbers") switch
        {
            null => null,
            ":no-line-numbers" => "showLineNumbers=false",
            var others => others.Replace(":line-numbers", "showLineNumbers", StringComparison.Ordinal),
        };
        var meta = Fences.Join(match.Text("marks"), numbers, info[match.Length..].Trim());
        return $"{match.Text("language")} {meta}".TrimEnd();
    }

    /// <summary>Added and removed lines get a diff's signs, since a mark alone would not tell them apart.</summary>
    private static List<CodeLine> Read(string[] lines)
    {
        var kept = new List<(string Text, string? Kind)>();
        string? running = null;
        var left = 0;
        foreach (var line in lines)
        {
            var markers = line.Contains("[!code ", StringComparison.Ordinal) ? line.AsSpan().Read(Markers()) : null;
            var isForLine = markers?.Text("kind") is not null;
            if (isForLine)
            {
                running = markers!.Text("kind");
                left = int.Parse(markers!.Text("count") ?? "1", CultureInfo.InvariantCulture);
            }

            var text = markers is null ? line : WithoutMarkers(line, markers);
            if (markers is not null && string.IsNullOrWhiteSpace(text)) continue;

            kept.Add((text.Replace("[!!code ", "[!code ", StringComparison.Ordinal), left > 0 ? running : null));
            left--;
        }

        var isDiff = kept.Exists(line => line.Kind is "++" or "--");
        return kept.ConvertAll(line => new CodeLine(isDiff ? SignOf(line.Kind) + line.Text : line.Text, line.Kind is not (null or "--")));
    }

    /// <summary>A comment that holds nothing else goes with them.</summary>
    private static string WithoutMarkers(string line, Match markers)
    {
        var before = line[..markers.Index].TrimEnd();
        var after = line[(markers.Index + markers.Length)..];
        var opener = CommentStart().Match(before);
        return opener.Success ? before[..opener.Index].TrimEnd() : before + after;
    }

    private static string SignOf(string? kind) => kind switch { "++" => "+ ", "--" => "- ", _ => "  " };

    [GeneratedRegex(
        @"^(?<language>[^\s:{\[]*?)(?:-vue)?(?=[\s:{\[]|$)(?:(?<marks>\{[\d,\s-]*\})|(?<numbers>:(?:no-)?line-numbers(?:=\d+)?))*")]
    private static partial Regex Options();

    [GeneratedRegex(@"(?: ?\[!code (?:(?<kind>\+\+|--|focus|highlight|hl|error|warning|info)(?::(?<count>[0-9]{1,4}))?|word:[^\]]*)\])+")]
    private static partial Regex Markers();

    [GeneratedRegex(@"(?://|\{?/\*|<!--|#|--|;|%%?)$")]
    private static partial Regex CommentStart();
}
