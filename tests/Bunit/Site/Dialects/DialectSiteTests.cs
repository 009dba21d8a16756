namespace MarkdownBlazor.Tests.Site.Dialects;

public sealed class DialectSiteTests
{
    [Fact]
    public async Task Toc_files_nest_and_a_cycle_ends()
    {
        using var folder = Folder("Docfx", "a.md", "guide/b.md", "guide/c.md", "more/d.md");
        folder["toc.yml"] = "- name: First\n  href: a.md\n- name: Guide\n  href: guide/\n"
            + "- name: More\n  href: more/toc.md\n- name: Gone\n  href: x.md";
        folder["guide/toc.yml"] = "items:\n- name: B\n  href: b.md\n  items:\n  - uid: see\n- name: Loop\n  href: ../toc.yml";
        folder["guide/c.md"] = "---\nuid: see\n---\n# Sea";
        folder["more/toc.md"] = "# Group\n## [D's](d.md)";

        Assert.Equal("First Guide(B(Sea)) More(Group(D's))", await Navigation(folder));
        Assert.StartsWith("toc.yml(8,9): error MB080", folder.Report);
    }

    [Theory]
    [InlineData("")]
    [InlineData("docs/")]
    public async Task Nav_is_read_whatever_else_mkdocs_yml_holds(string docs)
    {
        using var folder = Folder("MkDocs", docs + "index.md", docs + "x/a.md");
        folder["mkdocs.yml"] = "a: !!python/name:b [\nnav:\n- index.md\n- Guide:\n  - One: x/a.md\n  - Away: https://a.org\nb: !ENV [A]";

        Assert.Equal("index Guide(One Away)", await Navigation(folder));
        Assert.Equal("", folder.Report);
    }

    [Fact]
    public async Task A_broken_navigation_file_is_reported_and_leaves_the_folders()
    {
        using var folder = Folder("Docfx", "a.md");
        folder["toc.yml"] = "- name: A\nhref: a.md";

        Assert.Equal("a", await Navigation(folder));
        Assert.Contains("error MB103", folder.Report);
    }

    [Fact]
    public async Task Categories_and_positions_order_the_folders()
    {
        using var folder = Folder("Mdx", "01-x/a.md");
        folder["01-x/_category_.json"] = "{\n\t\"label\": \"Guide\",\n\t\"position\": 2\n}";
        folder["01-x/b.md"] = "---\nid: bee\nsidebar_label: Bee\nsidebar_position: 1\n---\n[a](/docs/x/a) [z](z.md) [a](../a/)";
        folder["z.md"] = "---\nsidebar:\n  order: 1\n---\n# z";

        Assert.Equal("z Guide(Bee a)", await Navigation(folder));
        Assert.Equal("x/bee", folder.Page("01-x/b.md").Address);
        var links = Dom.Parse(folder.Html("01-x/b.md")).QuerySelectorAll("a");
        Assert.Equal(["x/a", "z", "x/a"], links.Select(link => link.GetAttribute("href")));
    }

    [Fact]
    public void The_report_ends_with_the_components_by_count()
    {
        using var folder = Folder("Mdx");
        folder["a.mdx"] = "<Rare />\n\n<Often />\n\n<Chip>a</Chip>";
        folder["b.mdx"] = "<Often />\n\n<Often />";

        var last = folder.Site.Check().TakeLast(2).Select(diagnostic => diagnostic.ToString()).ToList();

        Assert.StartsWith("a.mdx(3,1): info MB104: Register a component as 'Often': it has 3 calls in 2 files.", last[0]);
        Assert.Contains("'Rare': it has 1 call in 1 file.", last[1]);
    }

    [Theory]
    [InlineData("!!! note\n    A", "UseMkDocs")]
    [InlineData("See [[b]].", "UseObsidian")]
    [InlineData("{% a %}\n{% /a %}", "UseMarkdoc")]
    [InlineData("```\n!!! note\n```\n\nA ` [[b]]`", null)]
    public void A_plain_folder_is_told_its_dialect(string text, string? method)
    {
        using var folder = new SiteFolder { ["a.md"] = text, ["b.md"] = text };

        if (method is null) Assert.Equal("", folder.Report);
        else Assert.Contains($"options.{method}()", folder.Site.Check()[^1].Message);
    }

    [Fact]
    public void A_resolver_links_a_name_on_a_lone_view_and_passes_the_policy()
    {
        var options = new MarkdownOptions().UseDocfx(uid => uid == "A.B" ? "https://a.org/a.b" : "javascript:alert(1)");

        var html = new MarkdownProcessor(options).Parse("<xref:A.B#c> <xref:A.Bad>").ToHtml();

        Assert.Equal("<p><a href=\"https://a.org/a.b#c\"><code>B</code></a> <code>Bad</code></p>", html.Trim());
    }

    [Fact]
    public void A_value_that_the_view_lacks_shows_nothing_and_is_reported()
    {
        var tree = new MarkdownProcessor(new MarkdownOptions().UseMkDocs()).Parse("A{{ version }}.").Bind(null);

        Assert.Equal("A.", tree.ToPlainText());
        Assert.StartsWith("(1,2): warning MB051", Assert.Single(tree.Diagnostics).ToString());
    }

    [Theory]
    [InlineData("Mdx", "```js\na\n// highlight-start\nb\nc\n// highlight-end\nd\n```", "2-2 3-3")]
    [InlineData("VitePress", "```js{1}\na\n// [!code focus:2]\nb\nc\nd\n```", "1-1 2-2 3-3")]
    [InlineData("MkDocs", "```py hl_lines=\"1 3-4\"\na\n```", "1-1 3-4")]
    public void Markers_become_marked_lines(string dialect, string text, string lines)
    {
        var block = (ElementNode)new MarkdownProcessor(DialectCase.OptionsFor(dialect)).Parse(text).Children[0];

        Assert.Equal(lines, string.Join(' ', ((CodeInfo)block.Info!).MarkedLines.Select(range => $"{range.First}-{range.Last}")));
    }

    private static SiteFolder Folder(string dialect, params string[] pages)
    {
        var folder = new SiteFolder { Options = DialectCase.OptionsFor(dialect) };
        foreach (var page in pages) folder[page] = $"# {Path.GetFileNameWithoutExtension(page)}";
        return folder;
    }

    private static async Task<string> Navigation(SiteFolder folder) => Describe((await folder.Site.ReadAsAsync(null)).Navigation);

    private static string Describe(IEnumerable<SiteNavigationItem> items) =>
        string.Join(' ', items.Select(item => item.Children.Count == 0 ? item.Title : $"{item.Title}({Describe(item.Children)})"));
}
