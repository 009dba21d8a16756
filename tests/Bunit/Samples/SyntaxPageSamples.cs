using Bunit;

namespace MarkdownBlazor.Tests.Samples;

public sealed class SyntaxPageSamples : BunitContext
{
    [Fact]
    public void A_bound_task_stays_ticked()
    {
        var page = Render<Checklist>();

        page.Find("input").Change(true);

        Assert.True(page.Find("input").HasAttribute("checked"));
    }

    [Fact]
    public void The_contents_nest_and_leave_out_the_title()
    {
        var page = Render<ArticleWithToc>();

        Assert.Equal(["Install", "Linux"], page.FindAll("nav a").Select(link => link.TextContent));
        Assert.EndsWith("#linux", page.Find("nav li li a").GetAttribute("href"));
    }
}
