using MarkdownBlazor.Tests.Widgets;

namespace MarkdownBlazor.Tests;

public class ShortcodeTests : ViewContext
{
    public ShortcodeTests() => Options.Components.Add<InfoPanel>().Add<NeedsName>();

    [Theory]
    [InlineData("<CustomComponent name=\"info-panel\" width=1 />", "<aside data-width=1></aside>")]
    [InlineData("<custom-component name=\"InfoPanel\">*a*</custom-component>", "<aside><em>a</em></aside>")]
    [InlineData("a <CustomComponent name=needs-name name=Ada /> b", "<p>a <b>Ada</b> b</p>")]
    [InlineData("<CustomComponent name=info-panel>\n<Header>h</Header>\n</CustomComponent>", "<aside><header>h</header></aside>")]
    [InlineData("`<CustomComponent name=x />`", "<p><code>&lt;CustomComponent name=x /&gt;</code></p>")]
    public void A_shortcode_calls_the_component_that_it_names(string source, string html) => Show(source).Shows(html);

    [Fact]
    public void The_two_tags_can_be_renamed()
    {
        (Options.CustomComponent.MatchName, Options.CustomComponent.TagName) = ("Use", "x-use");

        Show("<Use name=info-panel />\n\n<x-use name=info-panel></x-use>").Shows("<aside></aside><aside></aside>");
        Assert.Equal("MB010", CodesOf("<CustomComponent name=info-panel />"));
    }

    [Fact]
    public void An_unknown_name_gives_an_empty_element_and_a_diagnostic()
    {
        const string Source = "a <CustomComponent name=info-pane title=t>kept</CustomComponent>";

        Show(Source).Shows("""<p>a <custom-component data-unknown-component="info-pane"></custom-component>kept</p>""");
        Assert.Equal(
            "(1,3): warning MB012: No component is registered as 'info-pane'. Did you mean 'InfoPanel'?",
            Assert.Single(Parse(Source).Diagnostics).ToString());
    }

    [Fact]
    public void A_tag_that_no_document_can_write_throws()
    {
        Options.CustomComponent.TagName = "a b";
        Assert.Contains("CustomComponent:TagName", Assert.Throws<ArgumentException>(() => Parse("")).Message, StringComparison.Ordinal);
    }
}
