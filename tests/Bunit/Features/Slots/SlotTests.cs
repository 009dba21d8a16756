using System.Globalization;
using Bunit;
using MarkdownBlazor.Tests.Widgets;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

public class SlotTests : ViewContext
{
    private const string Source = "a <slot name=\"x\">*default*</slot>";

    private static readonly RenderFragment Bold = builder => builder.AddMarkupContent(0, "<b>f</b>");

    private static readonly Dictionary<string, object?> Values = new()
    {
        ["string"] = "<i>*s*</i>",
        ["empty"] = "",
        ["null"] = null,
        ["number"] = 1.5,
        ["fragment"] = Bold,
        ["node"] = new ElementNode("kbd", new TextNode("k")),
        ["list"] = new object[] { "s", Bold, new TextNode("t") },
        ["function"] = (Func<string, string>)(name => name + "!"),
        ["template"] = (RenderFragment<string>)(name => builder => builder.AddContent(0, name + "?")),
    };

    [Theory]
    [InlineData("string", "&lt;i&gt;*s*&lt;/i&gt;")]
    [InlineData("empty", "")]
    [InlineData("null", "<em>default</em>")]
    [InlineData("number", "1.5")]
    [InlineData("fragment", "<b>f</b>")]
    [InlineData("node", "<kbd>k</kbd>")]
    [InlineData("list", "s<b>f</b>t")]
    [InlineData("function", "x!")]
    [InlineData("template", "x?")]
    public void A_value_fills_its_slot_in_any_culture(string kind, string html)
    {
        var comma = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        comma.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = comma;

        Fill(Source, Values[kind]).Shows($"<p>a {html}</p>");
    }

    [Fact]
    public void A_slot_alone_keeps_its_paragraph_only_for_text()
    {
        Fill("<slot name=x />", "s").Shows("<p>s</p>");
        Fill("<slot name=x />", Bold).Shows("<b>f</b>");
    }

    [Fact]
    public void A_tree_brings_its_own_components()
    {
        var theirs = new MarkdownOptions { Components = { { "name", typeof(NeedsName) } } };
        Fill("<slot name=x />", new MarkdownProcessor(theirs).Parse("- :name{name=Ada}")).Shows("<ul><li><b>Ada</b></li></ul>");
    }

    [Fact]
    public void Changing_a_value_parses_nothing()
    {
        var plugin = new CountingPlugin();
        Options.Plugins.Add(plugin);
        Options.Components.Add<InfoPanel>();
        var slots = new Dictionary<string, object?> { ["x"] = "1" };
        var view = Show("<InfoPanel><slot name=x /></InfoPanel>", view => view.Add(v => v.Slots, slots));

        slots["x"] = "2";
        view.Render();
        view.Shows("<aside>2</aside>");
        view.Render(parameters => parameters.Add(v => v.Slots, null));
        view.Shows("<aside></aside>");

        Assert.Equal(1, plugin.Calls);
    }

    [Fact]
    public void The_replacer_is_asked_only_without_a_value()
    {
        Options.Slots.Replacer = slot => slot.Name == "z" ? null : slot.Name.ToUpperInvariant();
        Fill("<slot name=x /> <slot name=y /> <slot name=z>d</slot>", "given").Shows("<p>given Y d</p>");
    }

    [Theory]
    [InlineData(SlotFallback.Unwrap, "<p>a <em>default</em></p>")]
    [InlineData(SlotFallback.Remove, "<p>a </p>")]
    [InlineData(SlotFallback.Keep, "<p>a <slot name=x><em>default</em></slot></p>")]
    public void The_fallback_decides_what_an_empty_slot_shows(SlotFallback fallback, string html)
    {
        Options.Slots.Fallback = fallback;

        Show(Source).Shows(html);
        Parse(Source).ToHtml().MarkupMatches(html);
    }

    [Fact]
    public void The_tag_and_its_attribute_can_be_renamed()
    {
        (Options.Slots.TagName, Options.Slots.NameAttribute) = ("Field", "key");
        Fill("a <Field key=x />", "b").Shows("<p>a b</p>");
    }

    [Fact]
    public void A_slot_without_a_name_shows_its_content()
    {
        Show("a <slot>b</slot>").Shows("<p>a b</p>");
        Assert.Equal("MB033", CodesOf("a <slot>b</slot>"));
    }

    [Fact]
    public void A_function_that_throws_is_contained() =>
        Assert.Single(Fill(Source, (Func<string, object?>)(_ => throw new FormatException())).FindAll("p > .md-error"));

    [Fact]
    public void A_value_that_holds_its_own_slot_ends()
    {
        Assert.Equal(8, Fill("<slot name=x />", Parse("again\n\n<slot name=x />")).FindAll("p").Count);
        Assert.Contains("MB006", Assert.Single(Log.Entries).Message, StringComparison.Ordinal);
    }

    private IRenderedComponent<MarkdownView> Fill(string source, object? value) =>
        Show(source, view => view.Add(v => v.Slots, new Dictionary<string, object?> { ["x"] = value }));
}
