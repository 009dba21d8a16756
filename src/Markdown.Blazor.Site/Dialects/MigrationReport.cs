using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects;

/// <summary>What a check ends with: the components to register, and the dialect that a plain folder seems to have.</summary>
internal static partial class MigrationReport
{
    private static readonly (string Method, string[] Files, string[] Signs)[] Dialects =
    [
        ("UseDocfx", ["docfx.json", "toc.yml"], ["[!INCLUDE", "[!include", "[!code-", "<xref:", "(xref:", "](#tab/", ":::code "]),
        ("UseMkDocs", ["mkdocs.yml", "mkdocs.yaml"], ["\n!!! ", "\n??? ", "\n=== \"", "\n--8<-- "]),
        ("UseMdx", ["_category_.json", "_category_.yml"], ["\nimport ", "{/*", "<TabItem"]),
        ("UseVitePress", [], ["\n::: code-group", "\n<<< ", "<!--@include:", "\n<script setup"]),
        ("UseObsidian", [], [" [[", "\n![[", "\n%%"]),
        ("UseMarkdoc", [], ["{% /", "{% end", "/%}"]),
    ];

    public static IEnumerable<MarkdownDiagnostic> For(Catalog catalog, IReadOnlyList<MarkdownDiagnostic> diagnostics)
    {
        var missing = diagnostics
            .Where(diagnostic => diagnostic.Code is DialectCodes.UnknownTag or DialectCodes.UnknownDirective)
            .GroupBy(diagnostic => QuotedName().Match(diagnostic.Message).Value)
            .Where(calls => calls.Key.Length > 0)
            .OrderByDescending(calls => calls.Count())
            .Select(Describe);
        return catalog.Settings.Dialect == Dialect.None ? missing.Concat(Suggest(catalog)) : missing;
    }

    private static MarkdownDiagnostic Describe(IGrouping<string, MarkdownDiagnostic> calls)
    {
        var files = Count(calls.DistinctBy(call => call.Position.File).Count(), "file");
        var message = $"Register a component as {calls.Key}: it has {Count(calls.Count(), "call")} in {files}. This is the first.";
        return new(DialectCodes.MissingComponent, DiagnosticSeverity.Info, calls.First().Position, message);
    }

    private static string Count(int number, string noun) =>
        string.Create(CultureInfo.InvariantCulture, $"{number} {noun}{(number == 1 ? "" : "s")}");

    /// <summary>
    /// A folder plainly has a dialect if it has the tool's own file, or if a tenth of its pages, and two at least, have its syntax.
    /// </summary>
    private static IEnumerable<MarkdownDiagnostic> Suggest(Catalog catalog)
    {
        var prose = catalog.Pages.Select(page => (page.Path, Text: WithoutCode(page.Source.File.Text!))).ToList();
        var candidates =
            from dialect in Dialects
            let own = dialect.Files.SelectMany(catalog.FilesNamed).FirstOrDefault()
            let pages = prose.FindAll(page => dialect.Signs.Any(sign => page.Text.Contains(sign, StringComparison.Ordinal)))
            where own is not null || pages.Count >= Math.Max(2, prose.Count / 10)
            orderby own is null, pages.Count descending
            select new MarkdownDiagnostic(
                DialectCodes.LikelyDialect,
                DiagnosticSeverity.Info,
                Problem.StartOf(own ?? pages[0].Path),
                $"This folder seems to be written for another tool. Call options.{dialect.Method}() to read it as that tool does.");
        return candidates.Take(1);
    }

    private static string WithoutCode(string text)
    {
        var prose = new StringBuilder();
        var isInFence = false;
        foreach (var line in TextLines.Split(text))
        {
            isInFence ^= line.AsSpan().TrimStart().StartsWith("```");
            if (!isInFence) prose.Append('\n').AppendJoin(' ', line.Split('`').Where((_, index) => index % 2 == 0));
        }
        return prose.ToString();
    }

    [GeneratedRegex("'[^']+'")]
    private static partial Regex QuotedName();
}
