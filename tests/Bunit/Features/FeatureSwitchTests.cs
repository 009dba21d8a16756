using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Tests;

public sealed class FeatureSwitchTests
{
    private static readonly Dictionary<string, (string Markdown, string Selector)> Samples = new()
    {
        ["Admonitions"] = (":::tip[Title]\nText\n:::", "div.tip"),
        ["Alerts"] = ("> [!CAUTION]\n> Text", "div.caution"),
        ["Attributes"] = ("*a*{.wide}", "em.wide"),
        ["Autolinks"] = ("www.example.org", "a[href='http://www.example.org']"),
        ["Captions"] = ("![a](a.png)\nFigure: Text", "figure.md-figure"),
        ["CodeMeta"] = ("```js title=a.js\nx\n```", "figure.md-code"),
        ["Direction"] = ("שלום", "p[dir=rtl]"),
        ["Directives"] = (":chip[a]", "[data-c=chip]"),
        ["Emoji"] = ("![:tada:](a.png)", "img[alt='🎉']"),
        ["Footnotes"] = ("a[^n]\n\n[^n]: Some text", "section.md-footnotes"),
        ["HeadingIds"] = ("# Title", "h1#title"),
        ["HeadingLines"] = ("# Title", "a.md-edit-link"),
        ["Images"] = ("![a](a.png#=4x3)", "img[width='4']"),
        ["InlineStyles"] = ("==a== b^c^", "mark + sup"),
        ["LineBreaks"] = ("a\nb", "br"),
        ["MarkerSpaces"] = ("######\u00A0a", "h6"),
        ["Math"] = ("$a$", ".md-math"),
        ["SourceLines"] = ("a", "[data-md-line]"),
        ["Strikethrough"] = ("~~a~~", "del"),
        ["Tables"] = ("| a |\n|---|", "table"),
        ["TaskLists"] = ("- [x] a", "li.md-task"),
    };

    private static readonly string Everything = string.Join("\n\n", Samples.Values.Select(sample => sample.Markdown));

    public static TheoryData<string> Features => [.. Samples.Keys];

    [Theory]
    [MemberData(nameof(Features))]
    public void A_feature_works_alone_and_brings_no_other(string feature) =>
        Assert.Equal([feature], Active("Preset=CommonMark", $"{feature}:Enabled=true"));

    [Theory]
    [MemberData(nameof(Features))]
    public void A_feature_goes_off_and_takes_no_other_with_it(string feature) =>
        Assert.Equal(Samples.Keys.Except([feature]), Active([.. Samples.Keys.Select(name => $"{name}:Enabled={name != feature}")]));

    [Fact]
    public void The_CommonMark_preset_has_none() => Assert.Empty(Active("Preset=CommonMark"));

    [Fact]
    public void The_GitHub_preset_has_what_GitHub_has() =>
        Assert.Equal(
            ["Alerts", "Autolinks", "Direction", "Emoji", "Footnotes", "HeadingIds", "Math", "Strikethrough", "Tables", "TaskLists"],
            Active("Preset=GitHub"));

    [Fact]
    public void The_default_preset_lacks_only_the_opt_ins() =>
        Assert.Equal(["HeadingLines", "LineBreaks", "SourceLines"], Samples.Keys.Except(Active()));

    private static List<string> Active(params string[] settings)
    {
        var page = FeaturePage.Of(Everything, Settings.Bind(settings).WithSamples());
        return [.. Samples.Where(sample => page.QuerySelector(sample.Value.Selector) is not null).Select(sample => sample.Key)];
    }
}
