using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary>The options of a fence, and the markers in its code.</summary>
internal static partial class MkDocsCode
{
    public static CodeMarkPlugin Plugin() => new("mkdocs-code", [")!", Snippets.Sign], Read);

    /// <summary>Options may stand in braces, where the first class is the language.</summary>
    public static string TranslateInfo(string info)
    {
        if (Braced().Match(info) is { Success: true } braced)
            info = $"{braced.Text("language")} {Class().Replace(braced.Text("options")!, "").Trim()}".TrimEnd();

        info = MarkedLines().Replace(info, lines =>
            $"{{{string.Join(',', lines.Text("list")!.Split(' ', StringSplitOptions.RemoveEmptyEntries))}}}");
        return LineNumbers().Replace(info, "showLineNumbers=$1");
    }

    /// <summary><c>`#!python x`</c> names the language of a code span.</summary>
    public static ElementNode WithoutShebang(ElementNode code) =>
        code.Children is [TextNode text] && text.Value.AsSpan().Read(Shebang()) is { } shebang
            ? code with { Children = [text with { Value = text.Value[shebang.Length..] }] }
            : code;

    /// <summary>An annotation keeps its number, which the list under the block explains.</summary>
    private static List<CodeLine> Read(string[] lines) =>
        [.. lines.Where(line => !Snippets.IsMarker(line)).Select(line => new CodeLine(NumberMark().Replace(line, "$1")))];

    [GeneratedRegex(@"^(?:(?<language>[\w#+-]+) *\{|\{ *\.(?<language>[\w#+-]+))(?<options>(?: *[.#A-Za-z][^{}]*)? *)\}$")]
    private static partial Regex Braced();

    [GeneratedRegex(@"(?<=^|\s)[.#][\w-]+(?=\s|$)")]
    private static partial Regex Class();

    [GeneratedRegex(@"\bhl_lines=[""'](?<list>[\d -]*)[""']")]
    private static partial Regex MarkedLines();

    [GeneratedRegex(@"\blinenums=[""'](\d+)[\d ]*[""']")]
    private static partial Regex LineNumbers();

    [GeneratedRegex(@"((?:#|//|/\*|<!--|--|;|%) ?\(\d+\))!")]
    private static partial Regex NumberMark();

    [GeneratedRegex(@"^#![\w+#.-]+ (?=.)")]
    private static partial Regex Shebang();
}
