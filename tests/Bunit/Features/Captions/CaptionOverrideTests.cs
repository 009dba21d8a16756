using AngleSharp.Dom;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests;

public sealed class CaptionOverrideTests
{
    private const string Captioned = "![Fern](f.jpg)\nIn *April* &amp; May";

    public static TheoryData<string> GlobalSettings =>
    [
        "Captions:TextAfterImage=false",
        "Captions:TextAfterImage=true",
        "Captions:Enabled=false",
        "Preset=CommonMark",
        "Images:Unwrap=true",
    ];

    [Theory]
    [MemberData(nameof(GlobalSettings))]
    public void An_override_can_stand_in_a_figure(string setting)
    {
        var page = Show(Captioned, photo => photo.CaptionAsFigure(), setting);

        Assert.Equal("In <em>April</em> &amp; May", page.QuerySelector("figure > .photo:empty + figcaption")!.InnerHtml);
    }

    [Theory]
    [MemberData(nameof(GlobalSettings))]
    public void An_override_can_take_the_caption_as_children(string setting)
    {
        var page = Show(Captioned, photo => photo.CaptionTo(nameof(Photo.ChildContent)), setting);

        Assert.Equal("In <em>April</em> &amp; May", page.QuerySelector(".photo")!.InnerHtml);
        Assert.Null(page.QuerySelector("figure, figcaption, p"));
    }

    [Theory]
    [InlineData(ContentFormat.PlainText, "In April & May")]
    [InlineData(ContentFormat.Markdown, "In *April* &amp; May")]
    [InlineData(ContentFormat.Html, "In <em>April</em> &amp; May")]
    public void An_override_can_take_the_caption_in_a_parameter(ContentFormat format, string expected)
    {
        var page = Show(Captioned, photo => photo.CaptionTo(nameof(Photo.Caption), format), "Captions:TextAfterImage=true");

        Assert.Equal([expected], page.Values(".photo", "title"));
        Assert.Equal("", page.TextContent.Trim());
        Assert.Null(page.QuerySelector("figure"));
    }

    [Theory]
    [InlineData("![a](a.png)\nFigure: *One*", "*One*")]
    [InlineData("![a](a.png)\n  Figure:   One *two*", "One *two*")]
    [InlineData("> ![a](a.png)\n> Figure: One *two*", "One *two*")]
    [InlineData("![a](a.png) One\n*two*", "One\n*two*")]
    [InlineData("> ![a](a.png)\n> Figure: One\n> *two*", "One\n*two*")]
    [InlineData("- ![a](a.png)\n  Figure: One\n  *two*", "One\n*two*")]
    public void A_raw_caption_starts_after_its_trigger(string markdown, string expected) =>
        Assert.Equal(
            [expected],
            Show(markdown, photo => photo.CaptionTo(nameof(Photo.Caption), ContentFormat.Markdown)).Values(".photo", "title"));

    [Fact]
    public void A_caption_as_HTML_has_passed_the_policy()
    {
        var page = Show("![a](a.png) [go](javascript:go()) <b onclick=\"go()\">now</b>", photo =>
            photo.CaptionTo(nameof(Photo.Caption), ContentFormat.Html));

        Assert.Equal(["go <b>now</b>"], page.Values(".photo", "title"));
    }

    [Fact]
    public void A_linked_image_keeps_its_caption_outside_the_link() =>
        Assert.Equal(
            ["One"], Show("[![a](a.png)](/big) One", photo => photo.CaptionTo(nameof(Photo.Caption))).Texts("figure > a + figcaption"));

    [Fact]
    public void Text_that_was_made_in_code_triggers_nothing()
    {
        var table = FeaturePage.Parse("| a |\n|---|").Children[0];

        var tree = new MarkdownProcessor()
            .Process([table, new ElementNode("p", new TextNode("Table: text")) { Construct = Construct.Paragraph }]);

        Assert.EndsWith("<p>Table: text</p>", tree.ToHtml().TrimEnd());
    }

    [Fact]
    public void An_image_without_a_caption_gets_none()
    {
        var page = Show("![a](a.png)\n\nClick ![b](b.png) now.", photo => photo.CaptionTo(nameof(Photo.Caption)));

        Assert.Equal([null, null], page.Values(".photo", "title"));
        Assert.Contains("now.", page.TextContent);
    }

    [Fact]
    public void An_override_that_makes_no_choice_follows_the_global_setting()
    {
        Assert.Null(Show(Captioned, _ => { }).QuerySelector("figure"));
        Assert.NotNull(Show(Captioned, _ => { }, "Captions:TextAfterImage=true").QuerySelector("figure > .photo"));
    }

    [Theory]
    [InlineData("Captions:Internal:table=Table:")]
    [InlineData("Captions:External:image=Figure:")]
    public void A_kind_in_the_wrong_section_throws(string setting) =>
        Assert.Contains("The kinds are", Assert.Throws<ArgumentException>(() => FeaturePage.Parse("a", setting)).Message);

    private static IElement Show(string markdown, Action<ComponentOptions> configure, params string[] settings)
    {
        var options = Settings.Bind(settings);
        options.Components.Add<Photo>("img", configure);
        return FeaturePage.Of(markdown, options);
    }

    internal sealed class Photo : ComponentBase
    {
        [Parameter]
        public string? Src { get; set; }

        [Parameter]
        public string? Alt { get; set; }

        [Parameter]
        public string? Caption { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "span");
            builder.AddAttribute(1, "class", "photo");
            builder.AddAttribute(2, "title", Caption);
            builder.AddContent(3, ChildContent);
            builder.CloseElement();
        }
    }
}
