using Bunit;
using MarkdownBlazor.Tests.Checking;

namespace MarkdownBlazor.Tests;

public class ActiveValueTests : ViewContext
{
    public ActiveValueTests()
    {
        Options.Security.Level = SecurityLevel.Strict;
        Options.Components.JsonContext = ProbeJson.Default;
        Options.Components.Add<Probe>();
    }

    [Theory]
    [InlineData("Any", "<img src=x onerror=go()>", "markup")]
    [InlineData("Title", "<IMG/src=x/onerror=go() ", "markup")]
    [InlineData("Any", "<svg><set attributeName=href to=x>", "markup")]
    [InlineData("Any", "<b title='</textarea><i>'>", "markup")]
    [InlineData("Any", "<a href='&#106avascript:go()'>x</a>", "markup")]
    [InlineData("Any", "<link <a href=https://example.org/>", "markup")]
    [InlineData("Any", "<img src=//example.org/a.png>", "markup")]
    [InlineData("Any", "<b style=color:red>", "markup")]
    [InlineData("Any", "<meta http-equiv=refresh content=0>", "markup")]
    [InlineData("Any", "a <script>go", "markup")]
    [InlineData("Any", "<!--Blazor:{}-->", "markup")]
    [InlineData("Any", "</div>", "markup")]
    [InlineData("Any", "x\" onfocus=\"go()", "markup")]
    [InlineData("Href", "a<img src=x onerror=go()>", "markup")]
    [InlineData("OnPress", "go()", "markup")]
    [InlineData("Any", "script", "tag name")]
    [InlineData("Title", " SCRIPT ", "tag name")]
    [InlineData("Any", "script x", "tag name")]
    [InlineData("Any", "style", "tag name")]
    [InlineData("Any", "a href=javascript:x", "tag name")]
    [InlineData("HtmlTag", "form", "tag name")]
    [InlineData("HtmlTag", "two words", "tag name")]
    [InlineData("Any", "javascript:go()", "address")]
    [InlineData("Title", " Java\tScript: go(1)", "address")]
    [InlineData("Any", "javascript: void go()", "address")]
    [InlineData("Any", "javascript: a in go()", "address")]
    [InlineData("Any", "javascript: name", "address")]
    [InlineData("Any", "javascript: go%28%29", "address")]
    [InlineData("Any", "data:text/html;base64,PGI+", "address")]
    [InlineData("Icon", "https://example.org/a.png", "address")]
    [InlineData("Any", "1px; position: fixed", "style")]
    [InlineData("Any", "red url(//example.org/a.png)", "style")]
    public void An_active_value_is_refused_with_the_way_to_allow_it(string name, string value, string use)
    {
        var source = Call(name, value);

        Assert.Equal("", Received(source));
        var diagnostic = Assert.Single(Parse(source).Diagnostics);
        Assert.Equal("MB027", diagnostic.Code);
        Assert.Contains($"{use}. If the component only shows it as text, register it with ShownAsText(\"{name}\").", diagnostic.Message);

        Options.Components.Add<Probe>(configure: probe => probe.ShownAsText(name));
        Assert.Equal(value, Received(source));

        Options.Components.Add<Probe>();
        Options.Security.Level = SecurityLevel.Trusted;
        Assert.Equal(value, Received(source));
    }

    [Theory]
    [InlineData("Any", "List<T> and a < b, Task<object>, Dictionary<string, List<int>>")]
    [InlineData("Any", "if a<b then c=1")]
    [InlineData("Any", "copy <source> <team-name> <?php")]
    [InlineData("Any", "<b>bold</b> and <a href=\"/help\">help</a>")]
    [InlineData("Icon", "<path d=\"M0 0h24v24H0z\" fill=\"none\"/><g><rect width=\"4\" height=\"4\"/></g>")]
    [InlineData("Any", "JavaScript: the good parts")]
    [InlineData("Any", "JavaScript: The Definitive Guide (7th edition)")]
    [InlineData("Any", "JavaScript: basics")]
    [InlineData("Any", "Data: input/output, and more")]
    [InlineData("Any", "Note: status online=true")]
    [InlineData("Any", "select * from t where a=1")]
    [InlineData("Any", "https://example.org/?a=1&b=2")]
    [InlineData("Any", "link")]
    [InlineData("Title", "Style")]
    [InlineData("Title", "Script writing")]
    [InlineData("Icon", "style")]
    [InlineData("Icon", "mdi:home")]
    [InlineData("HtmlTag", "button")]
    public void Harmless_text_passes(string name, string value)
    {
        Assert.Equal(value, Received(Call(name, value)));
        Assert.Equal("", CodesOf(Call(name, value)));
    }

    [Theory]
    [InlineData("<Probe other=\"javascript:go()\" />")]
    [InlineData("<Probe items=\"a, javascript:go()\" />")]
    [InlineData("<Probe items='[\"javascript\\u003ago()\"]' />")]
    [InlineData("<Probe items={[\"javascript\\u003ago()\"]} />")]
    [InlineData("<Probe places={[\"javascript\\u003ago()\"]} />")]
    [InlineData("<Probe places='@[\"javascript\\u003ago()\"]' />")]
    [InlineData("<Probe entry='{\"Next\":{\"Text\":\"\\u003cimg src=x onerror=go()>\"}}' />")]
    [InlineData("<Probe entry={{\"Text\":\"javascript:go()\"}} />")]
    [InlineData("<Probe map='{\"\\u003cscript>go()\":\"a\"}' />")]
    [InlineData("<Probe entry='{\"x\":\"\\ud800\",\"Text\":\"javascript:go()\"}' />")]
    [InlineData("<Probe entries='{\"Text\":\"a\"}, {\"Text\":\"javascript:go()\"}' />")]
    [InlineData("<Probe map='{\"onclick\":\"go()\"}' />")]
    [InlineData("<Probe any='[\"javascript\\u003ago()\"]' />")]
    [InlineData("<Probe parsed=\"javascript:go()\" />")]
    [InlineData("::labelled[javascript:go()]")]
    [InlineData(":::labelled[`<img src=x onerror=go()>`]\n:::")]
    [InlineData("::typed[<b onclick=go()>a</b>]")]
    [InlineData("::function[javascript:go()]")]
    [InlineData("::function{any=\"javascript:go()\"}")]
    [InlineData("![a](a.png)\nFigure: javascript:go()")]
    [InlineData("![a](a.png \"javascript:go()\")")]
    [InlineData("```js any=\"javascript:go()\"\n```")]
    public void Every_route_to_a_parameter_is_judged(string source)
    {
        Options.Components.Add<Probe>(configure: probe => probe.Rename("other", "Any"))
            .Add<Probe>("labelled", probe => probe.LabelTo("Any"))
            .Add<Probe>("typed", probe => probe.LabelTo("Any", ContentFormat.Markdown))
            .Add<Probe>("img", probe => probe.CaptionTo("Any"))
            .Add<Probe>(ComponentMap.BlockCode)
            .Add("function", call => builder => builder.AddContent(0, string.Concat(call.Attributes.Values)), call => call.LabelTo("any"));

        Assert.DoesNotContain("go()", Received(source));
        Assert.Contains(Parse(source).Diagnostics, diagnostic => diagnostic.Code is "MB027" or "MB022");
    }

    [Fact]
    public void A_fences_title_that_is_refused_still_shows_as_its_caption()
    {
        const string Source = "```js title=\"<script>\"\n```";
        Options.Components.Add<Probe>(ComponentMap.BlockCode);

        Assert.Null(Show(Source).FindComponent<Probe>().Instance.Title);
        Assert.Equal("<script>", Show(Source).Find("figcaption").TextContent);
        Assert.Equal("MB027", CodesOf(Source));
    }

    [Fact]
    public void A_tag_that_loads_an_address_is_refused_beside_one()
    {
        Options.Components.Add("function", call => builder => builder.AddContent(0, call.Attributes.GetValueOrDefault("kind")));
        Assert.Equal("", Received("::function{kind=base href=\"https://example.org/\"}"));
        Assert.Equal("base", Received("::function{kind=base}"));
    }

    [Fact]
    public void A_fences_text_and_checked_html_reach_their_parameters()
    {
        Options.Components.Add<Probe>(ComponentMap.BlockCode).Add<Probe>("rich", probe => probe.LabelTo("Any", ContentFormat.Html));

        Assert.Equal("<script>go()</script>", Received("```\n<script>go()</script>\n```"));
        Assert.Equal("<code>&lt;script&gt;</code>", Received("::rich[`<script>`]"));
    }

    [Fact]
    public void A_component_that_a_view_swaps_in_is_judged_again()
    {
        Options.Components.Add<Probe>(configure: probe => probe.ShownAsText("Any"));
        var tree = Parse("<Probe any=\"javascript:go()\" /> [a](/a \"javascript:go()\")");
        var swapped = new ComponentMap().Add<Probe>().Add<Probe>("a");

        Assert.DoesNotContain("go()", Render<MarkdownView>(view => view.Add(v => v.Tree, tree).Add(v => v.Components, swapped)).Markup);
    }

    private static string Call(string name, string value) =>
        $"<Probe {name}=\"{value.Replace("&", "&amp;").Replace("\"", "&quot;")}\" />";

    private string Received(string source) => Show(source).Root().TextContent.TrimEnd('\n');
}
