using MarkdownBlazor.Site.Pages;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Checking;

internal static class PageCheck
{
    /// <summary>The mistakes in a page's content and in what it includes, each with its file.</summary>
    public static List<MarkdownDiagnostic> Check(Catalog catalog, SitePage page)
    {
        var tree = page.Tree;
        var problems = tree.Diagnostics.Select(problem => problem with { Position = problem.Position.In(page.Path) }).ToList();
        foreach (var (span, link, target) in page.Parsed.Links)
        {
            var position = tree.GetPosition(span).In(page.Path);
            if (LinkCheck.CheckTarget(catalog, link, target, position) is { } dead) problems.Add(dead);
            if (LinkCheck.CheckAnchor(catalog, target, position) is { } lost) problems.Add(lost);
        }
        ReferenceCheck.Check(tree, page.Path, problems);
        return problems;
    }

    /// <summary>A file that several pages include is reported once.</summary>
    public static List<MarkdownDiagnostic> InOrder(IEnumerable<MarkdownDiagnostic> problems) =>
    [
        .. problems.Distinct()
            .OrderBy(problem => problem.Position.File, StringComparer.Ordinal)
            .ThenBy(problem => (problem.Position.Line, problem.Position.Column)),
    ];
}
