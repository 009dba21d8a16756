using System.Net;

namespace MarkdownBlazor.Tests.Site.Dialects;

public sealed class DialectCaseTests
{
    public static TheoryData<string> Names => [.. DialectCase.All.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_page_renders_as_its_case_says(string name)
    {
        var item = DialectCase.All[name];
        using var folder = item.ToFolder();

        var html = Show(folder.Page("start.md").Tree, item);
        var dom = Dom.Parse(html);

        Assert.All(item.Has ?? [], selector => Assert.True(dom.QuerySelector(selector) is not null, html));
        Assert.All(item.Lacks ?? [], selector => Assert.True(dom.QuerySelector(selector) is null, html));
        Assert.All(item.Text ?? [], text => Assert.True(Dom.Text(dom).Contains(text, StringComparison.Ordinal), html));
        Assert.All(item.NoText ?? [], text => Assert.False(Dom.Text(dom).Contains(text, StringComparison.Ordinal), html));
        Assert.All(item.Absent ?? [], text => Assert.DoesNotContain(text, WebUtility.HtmlDecode(html)));
        Assert.All(item.Warns ?? [], text => Assert.Contains(text, folder.Report));
        if (item.Quiet) Assert.True(folder.Report.Length == 0, folder.Report);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Its_Markdown_reads_the_same_with_no_dialect(string name)
    {
        var item = DialectCase.All[name];
        using var folder = item.ToFolder();
        var tree = folder.Page("start.md").Tree;
        var plain = new MarkdownOptions().WithSamples().UseTabs();
        plain.Components.Add<MarkdownToc>("page-contents");

        var written = tree.ToMarkdown();

        Assert.True(Words(tree, item) == Words(new MarkdownProcessor(plain).Parse(written), item), written);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_stream_of_it_equals_a_new_view_at_each_step(string name)
    {
        var item = DialectCase.All[name];

        Invariants.LiveEqualsFresh(Invariants.Streamed(item.Markdown, () => 5), DialectCase.OptionsFor(item.Dialect));
    }

    [Theory]
    [InlineData("MkDocs", "{{ a }}\n```\n\none\ntwo\nthree\n")]
    [InlineData("Mdx", "1. \n\nexport const a = 1")]
    public void A_stream_by_characters_equals_a_new_view(string dialect, string text) =>
        Invariants.LiveEqualsFresh(Invariants.Streamed(text, () => 1), DialectCase.OptionsFor(dialect));

    private static string Words(MarkdownTree tree, DialectCase item) =>
        string.Concat(Dom.Text(Dom.Parse(Show(tree, item))).Where(c => !char.IsWhiteSpace(c)));

    private static string Show(MarkdownTree tree, DialectCase item)
    {
        using var view = new LiveView().With(nameof(MarkdownView.Tree), tree).With(nameof(MarkdownView.Data), item.Data);
        return view.Show(null).Html;
    }
}
