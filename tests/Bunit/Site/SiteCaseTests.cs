using System.Net;
using System.Text.Json;

namespace MarkdownBlazor.Tests.Site;

public sealed class SiteCaseTests
{
    private static readonly Dictionary<string, SiteCase> Cases = File.ReadLines(Path.Combine(Checkout.Root, "tests/Bunit/Site/site.jsonl"))
        .Select(line => JsonSerializer.Deserialize<SiteCase>(line, JsonSerializerOptions.Web)!)
        .ToDictionary(item => item.Id);

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_page_among_files_renders_as_its_case_says(string name)
    {
        var item = Cases[name];
        using var folder = new SiteFolder { ["start.md"] = item.Markdown };
        foreach (var (path, text) in item.Files) folder[path] = text;

        using var view = new LiveView().With(nameof(MarkdownView.Tree), folder.Page("start.md").Tree);
        var html = view.Show(null).Html;
        var dom = Dom.Parse(html);

        Assert.All(item.Has ?? [], selector => Assert.True(dom.QuerySelector(selector) is not null, html));
        Assert.All(item.Lacks ?? [], selector => Assert.True(dom.QuerySelector(selector) is null, html));
        Assert.All(item.Text ?? [], text => Assert.Contains(text, Dom.Text(dom)));
        Assert.All(item.NoText ?? [], text => Assert.DoesNotContain(text, Dom.Text(dom)));
        Assert.All(item.Absent ?? [], text => Assert.DoesNotContain(text, WebUtility.HtmlDecode(html)));
        Assert.All(item.Warns ?? [], text => Assert.Contains(text, folder.Report));
        if (item.Quiet) Assert.Equal("", folder.Report);
    }

    private sealed record SiteCase(
        string Id,
        string Markdown,
        Dictionary<string, string> Files,
        string[]? Has,
        string[]? Lacks,
        string[]? Text,
        string[]? NoText,
        string[]? Absent,
        string[]? Warns,
        bool Quiet);
}
