using AngleSharp.Dom;
using Bunit;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

/// <summary>The stylesheet relies on these marks to leave the app's markup alone.</summary>
public class StyleMarkTests : ViewContext
{
    private const string Text = "# A\n\n- [b](/b)\n\n| c |\n|---|\n| `d` |";

    [Fact]
    public void A_view_that_cannot_hold_the_apps_markup_has_no_marks() => Assert.DoesNotContain("data-md-", Show(Text).Markup);

    [Fact]
    public void The_documents_elements_are_marked_around_and_inside_a_component()
    {
        Options.Components.Add("box", context => Foreign("section", context.Children));

        AssertOnlyUnmarked(Show($"{Text}\n\n> <Box>\n>\n> *e*\n>\n> </Box>\n\n:::box\n{Text}\n:::").Root(), "section", "section");
    }

    [Fact]
    public void An_override_is_not_marked_but_its_default_is()
    {
        Options.Components.Add("table", context => Foreign("section", context.Default));

        AssertOnlyUnmarked(Show(Text).Root(), "section");
    }

    [Fact]
    public void A_slots_fragment_is_not_marked_but_its_tree_and_its_paragraph_are()
    {
        var slots = new Dictionary<string, object?> { ["a"] = Foreign("section", null), ["b"] = Parse(Text), ["c"] = "text" };

        var view = Show("<slot name=a />\n\n<slot name=b />\n\n<slot name=c />", view => view.Add(v => v.Slots, slots));

        AssertOnlyUnmarked(view.Root(), "section");
    }

    private static RenderFragment Foreign(string name, RenderFragment? children) => builder =>
    {
        builder.OpenElement(0, name);
        builder.AddContent(1, children);
        builder.CloseElement();
    };

    private static void AssertOnlyUnmarked(IElement root, params string[] names)
    {
        Assert.True(root.HasAttribute("data-md-mixed"));
        Assert.NotNull(root.QuerySelector("table td > code[data-md-own]"));
        Assert.Equal(names, root.QuerySelectorAll(":not([data-md-own])").Select(element => element.LocalName));
    }
}
