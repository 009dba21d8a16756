using Bunit;
using MarkdownBlazor.Tests.Widgets;

namespace MarkdownBlazor.Tests;

public class PolicyRuleTests : ViewContext
{
    private const string Decorated = "<span id=i class=c data-x=1 style=\"color: red; position: fixed; background: url(a.png)\">a</span>";

    [Theory]
    [InlineData("Level=Safe", "<b style='color: red; background: url (a.png)'>a</b>", "<b style='color: red'>a</b>")]
    [InlineData("Level=Safe", "<b style='opacity: calc((1 + 1) / (4))'>a</b>", "<b style='opacity: calc((1 + 1) / (4))'>a</b>")]
    [InlineData("Level=Strict", Decorated, "<span id=user-content-i>a</span>")]
    [InlineData("Level=Safe", Decorated, "<span id=i class=c data-x=1 style='color: red'>a</span>")]
    [InlineData("Level=Trusted", Decorated, Decorated)]
    [InlineData("Level=Trusted", "<my-map zoom=2>a</my-map>", "<my-map zoom=2>a</my-map>")]
    [InlineData("Level=Safe", "<b onclick=x>a</b>", "<b>a</b>")]
    [InlineData("Level=Trusted", "<b onclick=x>a</b>", "<b>a</b>")]
    [InlineData("AllowEventHandlers=true", "<b onclick=x>a</b>", "<b onclick=x>a</b>")]
    [InlineData("AllowEventHandlers=true;Level=Strict", "<b onclick=x>a</b>", "<b>a</b>")]
    [InlineData("AllowedTags:0=video", "<video src=a.mp4 controls></video>", "<video src=a.mp4 controls></video>")]
    [InlineData("AllowedTags:0=b;DeniedTags:0=B", "<b>a</b>", "a")]
    [InlineData("DeniedTags:0=img;Level=Trusted", "![](a.png)", "")]
    [InlineData("AllowedAttributes:0=flavour", "<b flavour=x>a</b>", "<b flavour=x>a</b>")]
    [InlineData("DeniedAttributes:0=title", "[a](/b 'c')", "<a href=/b>a</a>")]
    [InlineData("AllowedStyles:0=cursor", "<b style='cursor: help'>a</b>", "<b style='cursor: help'>a</b>")]
    [InlineData("AllowedSchemes:0=sms", "[a](sms:1)", "<a href=sms:1>a</a>")]
    [InlineData("DeniedSchemes:0=http", "[*a*](http://example.org)", "<em>a</em>")]
    [InlineData("Level=Safe", "<a href=/b target=_blank rel=opener>a</a>", "<a href=/b target=_blank rel=noopener>a</a>")]
    [InlineData("Level=Trusted", "<!--Blazor:x--><b __internal_x=1 id=blazor-error-ui>a</b>", "<b>a</b>")]
    [InlineData("Level=Trusted", "<b class='md-error c' data-md-line=1>a</b>", "<b class=c>a</b>")]
    public void Levels_and_lists_decide_what_passes(string settings, string source, string html) =>
        new MarkdownProcessor(Settings.Bind(settings.Split(';').Select(setting => $"Security:{setting}")))
            .Parse($"x {source}")
            .ToHtml()
            .MarkupMatches($"<p>x {html}</p>");

    [Theory]
    [InlineData("http://example.org", true)]
    [InlineData("HTTPS://example.org", true)]
    [InlineData("mailto:a@example.org", true)]
    [InlineData("tel:1", true)]
    [InlineData("ftp://example.org", true)]
    [InlineData("xmpp:a@example.org", true)]
    [InlineData("a/b:c", true)]
    [InlineData("javascript:x", false)]
    [InlineData("java&#9;script:x", false)]
    [InlineData("data:text/html,x", false)]
    public void A_link_needs_a_listed_scheme_and_keeps_its_text_without_one(string url, bool isAllowed)
    {
        var view = Show($"<a href=\"{url}\">text</a>");
        Assert.Equal((isAllowed, "text"), (view.FindAll("a").Count == 1, view.Root().TextContent.Trim()));
    }

    [Theory]
    [InlineData("/a.png", true)]
    [InlineData("https://img.example.org/a.png", true)]
    [InlineData("https://a.cdn.example/a.png", true)]
    [InlineData("https://example.org/a.png", false)]
    [InlineData("//other.example/a.png", false)]
    [InlineData("https://notcdn.example/a.png", false)]
    [InlineData("https://img.example.org@other.example/a.png", false)]
    public void Strict_shows_images_of_the_app_and_of_listed_hosts_only(string url, bool isAllowed)
    {
        Assert.Single(Show($"![alt]({url})").FindAll("img"));
        Options.Security.Level = SecurityLevel.Strict;
        Options.Security.ImageHosts.Add("img.example.org");
        Options.Security.ImageHosts.Add("*.cdn.example");

        Show($"![alt]({url})").Shows(isAllowed ? "<p><img diff:ignore></p>" : "<p>alt</p>");
    }

    [Fact]
    public void One_hook_sees_every_address_once()
    {
        var seen = new List<string>();
        Options.Components.Add<Anchor>();
        Options.Security.RewriteUrl = address =>
        {
            seen.Add($"{address.Kind} {address.Owner} {address.Url}");
            return address.Url;
        };

        Show("[a](1) ![b](2) <img srcset='3 2x'> <q cite=4>c</q> <Anchor href=5 /> https://example.org");

        Assert.Equal(["Link a 1", "Image img 2", "Image img 3", "Link q 4", "Link Anchor 5", "Link a https://example.org"], seen);
    }

    [Fact]
    public void The_hook_rewrites_or_refuses_and_its_result_is_checked()
    {
        Options.Security.RewriteUrl = address => address.Url switch { "1" => "/one", "2" => null, _ => "javascript:x" };
        Show("[a](1) [b](2) [c](3)").Shows("<p><a href=/one>a</a> b c</p>");
    }

    [Theory]
    [InlineData("List<string> Task<Table>", "List&lt;string&gt; Task&lt;Table&gt;", "")]
    [InlineData("<Nope>a</Nope><Nope />", "a", "MB010 MB010")]
    [InlineData("<iframe>a</iframe>", "&lt;iframe&gt;a&lt;/iframe&gt;", "MB020")]
    [InlineData("<button>a</button>", "a", "MB020")]
    [InlineData("a</b>", "a", "")]
    public void Refused_html_loses_no_text(string source, string html, string codes)
    {
        Show($"x {source}").Shows($"<p>x {html}</p>");
        Assert.Equal(codes, CodesOf($"x {source}"));
    }

    [Fact]
    public void Tags_pair_across_blocks_as_in_a_browser() =>
        Show("<details>\n\n*a*\n\n</details>\n\n<table><tr><td>b<td>c</table>")
            .Shows("<details><p><em>a</em></p></details><table diff:ignoreAttributes><tbody><tr><td>b</td><td>c</td></tr></tbody></table>");

    [Fact]
    public void Without_raw_html_tags_are_text_and_components_work()
    {
        Options.RawHtml.Enabled = false;
        Options.Components.Add<NeedsName>();
        Show("<i>a</i> <NeedsName name=b />").Shows("<p>&lt;i&gt;a&lt;/i&gt; <b>b</b></p>");
    }

    [Fact]
    public void A_label_handed_over_as_html_has_passed_the_policy()
    {
        Options.Components.Add<Typed>(configure: typed => typed.LabelTo(nameof(Typed.Markup)));
        var typed = Show("::typed[<b onclick=x>a</b> [b](javascript:x)]").FindComponent<Typed>().Instance;
        Assert.Equal("<b data-md-own>a</b> b", typed.Markup.Value);
    }
}
