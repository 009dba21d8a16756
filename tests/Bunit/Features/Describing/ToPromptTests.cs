using System.Text.RegularExpressions;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Tests.Features.Describing;

public sealed class ToPromptTests
{
    [Fact]
    public void A_component_is_described_by_what_a_document_may_set() => Assert.Equal(
        """
        ## Dial

        Shows a value on a dial.

        - Attribute `Value` (required): a whole number. From 0 to 100.
        - Attribute `Size`: one of Small, ExtraLarge.
        - Attribute `Href`: an address.
        - It has no content.

        Example:

        ```md
        <Dial Value="1" />
        ```

        """,
        Sections(new ComponentMap().Add<Dial>()));

    [Fact]
    public void The_registration_changes_the_description() => Assert.Equal(
        """
        ## panel

        A box.

        - It opens and closes with a line of colons.
        - Label in square brackets: one line of Markdown.
        - Attribute `kind` (required): text.
        - Section `Footer`: Markdown.
        - Content (required): Markdown.

        Example:

        ```md
        ::::panel[Label]{kind="text"}
        :::Footer
        Footer content
        :::

        Content
        ::::
        ```

        """,
        Sections(new ComponentMap()
            .Add<Panel>("panel", panel =>
                panel.LabelTo("Title").Rename("kind", "Tone").Require("kind").RequireForm(CallForm.Container).Description = "A box.")));

    [Fact]
    public void Fixed_and_unlisted_parameters_are_left_out()
    {
        var prompt = new ComponentMap().Add<Dial>(configure: dial => dial.Set("Value", 1).AllowOnly("Value", "Size")).ToPrompt();

        Assert.Equal(["Size"], AttributesIn(prompt));
    }

    [Fact]
    public void An_asset_is_described_by_the_attribute_that_authors_write() =>
        Assert.Equal(
            ["Value", "Size", "file"],
            AttributesIn(new ComponentMap().Add<Dial>(configure: dial => dial.Asset("file", into: "Href")).ToPrompt()));

    [Fact]
    public void Overrides_and_the_fallback_are_no_components_to_write() =>
        Assert.Equal("", new ComponentMap().Add<Open>("h2").Add<Open>(ComponentMap.BlockCode).Add<Open>(ComponentMap.Fallback).ToPrompt());

    [Fact]
    public void Every_example_is_a_call_without_diagnostics()
    {
        var options = new MarkdownOptions { Components = { JsonContext = DescribedJson.Default } };
        var map = options.Components.Add<Dial>().Add<Panel>().Add<Open>().Add<Dial>("my_dial").Add<NeedsNetwork>()
            .Add<Dial>("asset", dial => dial.Asset("file", into: "Href").Require("file"))
            .Add<Open>("limited", open => open.AllowOnly("title").Require("title"))
            .Add<Dial>("labelled", dial => dial.LabelTo("Legend", ContentFormat.Html))
            .Add("function", context => context.Children, function => function.Require("id"));
        foreach (var form in Enum.GetValues<CallForm>())
        {
            map.Add<Panel>($"panel-{form}", panel => panel.RequireForm(form))
                .Add<Dial>($"dial-{form}", dial => dial.RequireForm(form).LabelTo("Href"));
        }
        Type[] types =
        [
            typeof(bool), typeof(char), typeof(double?), typeof(Guid), typeof(Uri), typeof(DateOnly), typeof(DateTimeOffset),
            typeof(TimeOnly), typeof(TimeSpan), typeof(DialSize), typeof(Sides), typeof(string[]), typeof(List<DialSize>),
            typeof(TimeOnly[]), typeof(Branch), typeof(Branch[]),
        ];
        for (var i = 0; i < types.Length; i++) map.Add($"needs{i}", typeof(Needs<>).MakeGenericType(types[i]));

        var examples = new MarkdownProcessor()
            .Parse(map.ToPrompt()).Children.OfType<ElementNode>()
            .Where(block => block.Name == "pre")
            .Select(block => block.Children.GetText())
            .ToList();

        Assert.Equal(map.Count(), examples.Count);
        Assert.All(map.Zip(examples), example =>
        {
            var tree = new MarkdownProcessor(options).Parse(example.Second);
            Assert.Empty(tree.Diagnostics);
            Assert.Equal(example.First, tree.Children.Descendants().OfType<ComponentNode>().Single().Name);
        });
    }

    [Fact]
    public void An_example_that_would_not_pass_says_so()
    {
        Assert.Contains(
            "still to be chosen:\n\n```md\n<net Value=\"…\" />",
            new ComponentMap().Add<Needs<System.Net.IPNetwork>>("net").ToPrompt(),
            StringComparison.Ordinal);
        Assert.Contains(
            "still to be chosen",
            new ComponentMap().Add<Dial>(configure: dial => dial.Reject(_ => "No.")).ToPrompt(),
            StringComparison.Ordinal);
    }

    private static string Sections(ComponentMap map) =>
        map.ToPrompt() is var prompt ? prompt[prompt.IndexOf("## ", StringComparison.Ordinal)..] : "";

    private static IEnumerable<string> AttributesIn(string prompt) =>
        Regex.Matches(prompt, "Attribute `(.+?)`").Select(match => match.Groups[1].Value);
}
