using System.Collections;
using System.Globalization;
using Bunit;
using MarkdownBlazor.Rendering.Islands;
using MarkdownBlazor.Tests.Widgets;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

public class ParameterTests : ViewContext
{
    public ParameterTests() => Options.Components.Add<Typed>().Add<Anchor>().Add<NeedsName>().JsonContext = SpotJson.Default;

    [Theory]
    [InlineData("FULL-name='a &amp; b'", "FullName", "a & b")]
    [InlineData("count=-3", "Count", "-3")]
    [InlineData("count={3}", "Count", "3")]
    [InlineData("Count=\"@3\"", "Count", "3")]
    [InlineData("ratio=1.5", "Ratio", "1.5")]
    [InlineData("price=2.25", "Price", "2.25")]
    [InlineData("price=null", "Price", "")]
    [InlineData("open", "Open", "True")]
    [InlineData("maybe", "Maybe", "True")]
    [InlineData("maybe=false", "Maybe", "False")]
    [InlineData("size=extra-large", "Size", "ExtraLarge")]
    [InlineData("size=Bulk.ExtraLarge", "Size", "ExtraLarge")]
    [InlineData("share='read, delete'", "Share", "Read, Delete")]
    [InlineData("day=2031-05-06", "Day", "05/06/2031")]
    [InlineData("moment='2031-05-06 10:00'", "Moment", "05/06/2031 10:00:00 +00:00")]
    [InlineData("parsable=192.0.2.1", "Parsable", "192.0.2.1")]
    [InlineData("home='/a/b'", "Home", "/a/b")]
    [InlineData("numbers='1, 2'", "Numbers", "1|2")]
    [InlineData("numbers='[1, 2]'", "Numbers", "1|2")]
    [InlineData("words='[\"a,b\", \"c\"]'", "Words", "a,b|c")]
    [InlineData("sizes='small,extra-large'", "Sizes", "Small|ExtraLarge")]
    [InlineData("spot='{\"x\": 1, \"y\": 2}'", "Spot", "Spot { X = 1, Y = 2 }")]
    [InlineData("spots='[{\"x\": 1}]'", "Spots", "Spot { X = 1, Y = 0 }")]
    public void An_attribute_becomes_a_typed_value_in_any_culture(string attribute, string parameter, string expected)
    {
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (comma.NumberFormat.NumberDecimalSeparator, comma.NumberFormat.NumberGroupSeparator) = (",", ".");
        CultureInfo.CurrentCulture = comma;

        var value = typeof(Typed).GetProperty(parameter)!.GetValue(Show($"<Typed {attribute} />").FindComponent<Typed>().Instance);

        var items = value is IList list ? list.Cast<object>() : [value!];
        Assert.Equal(expected, string.Join('|', items.Select(item => Convert.ToString(item, CultureInfo.InvariantCulture))));
        Assert.Empty(Log.Entries);
    }

    [Theory]
    [InlineData("<Tiped />", "MB010", "Did you mean 'Typed'?")]
    [InlineData("::tiped", "MB011", "Did you mean 'Typed'?")]
    [InlineData("<Typed cuont=1 />", "MB013", "Did you mean 'Count'?")]
    [InlineData("<Typed size=huge />", "MB014", "one of Small, ExtraLarge")]
    [InlineData("<Typed size=1 />", "MB014", "one of Small, ExtraLarge")]
    [InlineData("<Typed ratio='1,5' />", "MB014", "a number")]
    [InlineData("<Typed count=99999999999 />", "MB014", "a whole number")]
    [InlineData("<Typed numbers='1,x' />", "MB014", "a list")]
    [InlineData("<Typed spot='{' />", "MB014", "JSON for a Spot")]
    [InlineData("<NeedsName />", "MB015", "'Name'")]
    [InlineData("<Typed>text</Typed>", "MB016", "ChildContent")]
    [InlineData("<Typed markup='<b>' />", "MB017", "'Markup'")]
    [InlineData("<Typed act=x />", "MB017", "'Act'")]
    [InlineData("<Typed on-pick=x />", "MB017", "'OnPick'")]
    [InlineData("<Typed on-count=x />", "MB017", "'OnCount'")]
    [InlineData("<Typed kind=System.String />", "MB017", "'Kind'")]
    [InlineData("<Typed theme=dark />", "MB017", "'Theme'")]
    [InlineData("<Typed home='javascript:x' />", "MB022", "javascript:x")]
    public void A_mistake_is_a_diagnostic_and_the_rest_renders(string call, string code, string advice)
    {
        var diagnostic = Assert.Single(Parse($"Before\n\n{call}").Diagnostics);

        Assert.Equal((code, new SourcePosition(3, 1)), (diagnostic.Code, diagnostic.Position));
        Assert.Contains(advice, diagnostic.Message, StringComparison.Ordinal);
        Assert.Empty(Show(call).FindAll(".md-error"));
    }

    [Fact]
    public void Children_with_nowhere_to_go_follow_the_component() => Show("<NeedsName name=A>kept</NeedsName>").Shows("<b>A</b>kept");

    [Fact]
    public void A_parameter_that_an_edit_drops_returns_to_its_default()
    {
        var view = Show("<Typed count=1 full-name=x />\n\n<Anchor title=t>a</Anchor>");
        var typed = view.FindComponent<Typed>().Instance;

        view.Edit("<Typed />\n\n<Anchor>a</Anchor>");

        Assert.Same(typed, view.FindComponent<Typed>().Instance);
        Assert.Equal((7, null), (typed.Count, typed.FullName));
        view.Shows("<a>a</a>");
    }

    [Fact]
    public void Unmatched_attributes_addresses_and_styles_pass_the_policy() =>
        Show("<Anchor href='javascript:x' style='color: red; position: fixed' onclick='x()' title=t>a</Anchor>")
            .Shows("""<a style="color: red" title="t">a</a>""");

    [Fact]
    public void A_registration_can_say_that_a_parameter_holds_an_address()
    {
        Options.Components.Add<Anchor>(configure: anchor => anchor.Address(nameof(Anchor.Path)));

        Show("<Anchor path='javascript:x'>a</Anchor><Anchor path='b.md'>b</Anchor>", view => view.Add(v => v.BaseUrl, "/docs/"))
            .Shows("""<p><a>a</a><a data-path="/docs/b.md">b</a></p>""");
    }

    [Fact]
    public void A_named_address_compares_equal_and_reaches_an_island()
    {
        var (map, carried) =
            (new ComponentMap().Add<Anchor>(configure: anchor => anchor.Address("Path", UrlKind.Image)), new ComponentMap());

        Assert.True(CarriedRegistration.Describe(map.Calls.Single(), isShared: false, [])!.TryAddTo(carried));

        Assert.True(carried.SameAs(map));
        Assert.False(carried.SameAs(new ComponentMap().Add<Anchor>()));
    }

    [Fact]
    public async Task A_registration_fixes_parameters_and_callbacks()
    {
        var picks = 0;
        Options.Components.Add<Typed>(configure: typed =>
            typed.Set("Count", 2).Set("OnPick", EventCallback.Factory.Create(this, () => picks++)));

        var typed = Show("<Typed count=9 />").FindComponent<Typed>().Instance;
        await typed.OnPick.InvokeAsync();

        Assert.Equal((2, 1, "MB017"), (typed.Count, picks, CodesOf("<Typed count=9 />")));
    }

    [Fact]
    public void A_registration_limits_what_authors_set()
    {
        Options.Components.Add<Anchor>(configure: anchor => anchor.AllowOnly("href", "title"));
        const string Call = "<Anchor href=/a title=t lang=de style='color: red'>a</Anchor>";

        Show(Call).Shows("""<a href="/a" title="t">a</a>""");
        Assert.Equal("MB017 MB017", CodesOf(Call));
    }

    [Theory]
    [InlineData("who-is")]
    [InlineData("WhoIs")]
    public void A_renamed_attribute_ignores_case_and_hyphens(string attribute)
    {
        Options.Components.Add<NeedsName>(configure: call => call.Rename("who-is", "name"));
        Show($"<NeedsName {attribute}=Ada />").Shows("<b>Ada</b>");
    }

    [Fact]
    public void A_mistake_in_a_registration_throws_at_once()
    {
        Assert.Contains("Did you mean 'Count'?", Refusal(typed => typed.Set("Cuont", 1)), StringComparison.Ordinal);
        Assert.Contains("Int32", Refusal(typed => typed.Set("Count", "1")), StringComparison.Ordinal);
        Assert.Contains("Int32", Refusal(typed => typed.Set("Count", null)), StringComparison.Ordinal);
        Assert.Contains("EventCallback.Factory.Create", Refusal(typed => typed.Set("OnPick", () => { })), StringComparison.Ordinal);
        Assert.Contains("cascading", Refusal(typed => typed.Set("Theme", "dark")), StringComparison.Ordinal);
        Assert.Contains("Uri", Refusal(typed => typed.Address("Count")), StringComparison.Ordinal);

        static string Refusal(Action<ComponentOptions> configure) =>
            Assert.Throws<ArgumentException>(() => new ComponentMap().Add<Typed>(configure: configure)).Message;
    }
}
