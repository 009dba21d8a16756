using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace MarkdownBlazor.Tests;

public class PageLinkTests
{
    public static TheoryData<string> Pages => [.. ManualPage.Names];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Relative_links_lead_to_files_and_headings(string page)
    {
        var from = new ManualPage(page);
        var broken = from.Document.Descendants<LinkInline>()
            .Select(link => link.Url!)
            .Where(url => !url.Contains(':') && !Resolves(from, url));
        Assert.Equal("", string.Join(' ', broken));
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void A_page_has_no_diagnostics(string page) =>
        Assert.Equal("", string.Join('\n', new MarkdownProcessor().Parse(new ManualPage(page).Text).Diagnostics));

    private static bool Resolves(ManualPage from, string url)
    {
        var parts = Uri.UnescapeDataString(url).Split('#', 2);
        var target = parts[0].Length == 0 ? from.FullPath : Path.GetFullPath(parts[0], Path.GetDirectoryName(from.FullPath)!);
        return Path.Exists(target)
            && (parts.Length == 1
                || new ManualPage(target).Document.Descendants<HeadingBlock>().Any(heading => heading.GetAttributes().Id == parts[1]));
    }
}
