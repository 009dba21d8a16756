namespace MarkdownBlazor.Tests;

public sealed class HeadingLineTests
{
    [Fact]
    public void Links_follow_edits_in_other_blocks()
    {
        using var view = new LiveView(Settings.Bind("HeadingLines:Enabled=true")).Show("# A\n\none\n\n## B\n\ntwo");

        Assert.Equal(["edit/1/8", "edit/6/8"], Links(view.Show("# A\n\none\nmore\n\n## B\n\ntwo")));
        Assert.Equal(["edit/1/9", "edit/6/9", "edit/10/10"], Links(view.Show("# A\n\none\nmore\n\n## B\n\ntwo\n\n# C")));
    }

    [Fact]
    public void The_pattern_is_trusted() =>
        Assert.Equal(
            ["editor://doc:1"],
            FeaturePage.Of("# A", "HeadingLines:Enabled=true", "HeadingLines:UrlPattern=editor://doc:{start}", "Security:Level=Strict")
                .Values("a", "href"));

    private static List<string?> Links(LiveView view) => Dom.Parse(view.Html).Values("a.md-edit-link", "href");
}
