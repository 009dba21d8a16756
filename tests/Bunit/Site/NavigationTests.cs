namespace MarkdownBlazor.Tests.Site;

public sealed class NavigationTests
{
    [Fact]
    public async Task Folders_order_and_titles_give_the_navigation()
    {
        using var folder = new SiteFolder
        {
            ["index.md"] = "# Welcome",
            ["zebra.md"] = "---\norder: 1\n---",
            ["apple.md"] = "",
            ["how-to/10-last.md"] = "",
            ["how-to/9-middle.md"] = "",
            ["guide/index.md"] = "---\norder: 2\ntitle: The guide\n---",
            ["guide/deep/a.md"] = "",
            ["img/a.png"] = "",
        };
        var reader = await folder.Site.ReadAsAsync(null);
        var deep = reader.Find("Guide/deep/a/")!;

        Assert.Equal("Welcome, Zebra, The guide (Deep (A)), Apple, How to (Middle, Last)", Outline(reader.Navigation));
        Assert.Equal(["The guide", "Deep", "A"], reader.GetBreadcrumbs(deep).Select(item => item.Title));
        Assert.Equal(("guide/index.md", "apple.md"), (reader.GetPrevious(deep)?.Path, reader.GetNext(deep)?.Path));
        Assert.Null(reader.GetPrevious(reader.Find(null)!));
        Assert.Equal("how-to/9-middle.md", reader.FindRedirect("how-to")?.Path);
    }

    [Fact]
    public async Task A_summary_file_gives_groups_and_reports_what_it_misses()
    {
        using var folder = new SiteFolder
        {
            ["SUMMARY.md"] = """
                # Summary

                [Intro](README.md)

                ## Start

                - [Set *up*](a.md)
                  - [](b.md)
                - [Gone](gone.md)
                - Links
                  - [Source](https://example.org/)
                  - [Evil](javascript:alert(1))
                """,
            ["README.md"] = "",
            ["a.md"] = "",
            ["b.md"] = "# Bee",
            ["forgotten.md"] = "",
        };
        var reader = await folder.Site.ReadAsAsync(null);

        Assert.Equal("Intro, Start (Set up (Bee), Links (Source))", Outline(reader.Navigation));
        Assert.Equal(["README.md", "a.md", "b.md", "forgotten.md"], reader.Pages.Select(page => page.Path));
        Assert.Equal(["SUMMARY.md(9,3) MB080", "forgotten.md(1,1) MB092"], folder.Site.Check().Select(d => $"{d.Position} {d.Code}"));
    }

    internal static string Outline(IEnumerable<SiteNavigationItem> items) =>
        string.Join(", ", items.Select(item => item.Children.Count == 0 ? item.Title : $"{item.Title} ({Outline(item.Children)})"));
}
