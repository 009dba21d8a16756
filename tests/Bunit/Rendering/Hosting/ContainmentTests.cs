using Bunit;
using MarkdownBlazor.Tests.Widgets;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Tests;

public class ContainmentTests : ViewContext
{
    private const string Notice = """<span class="md-error">This part could not be shown.</span>""";

    public ContainmentTests() => Options.Components.Add<Fragile>().Add<Clicker>().Add<InfoPanel>();

    [Theory]
    [InlineData("parameters")]
    [InlineData("render")]
    [InlineData("after")]
    [InlineData("later")]
    [InlineData("click")]
    public void A_component_that_throws_is_replaced_and_logged_until_its_call_changes(string moment)
    {
        var view = Show($"a\n\n<Fragile when={moment} />\n\n<Clicker />");
        if (moment == "click") view.Find("button").Click();

        view.WaitForElement(".md-error", Patience);
        view.Find("button").Click();
        view.Shows($"<p>a</p>{Notice}<button>Clicks 1</button>");
        var entry = Assert.Single(Log.Entries);
        Assert.Equal((LogLevel.Error, "private detail"), (entry.Level, entry.Exception!.GetBaseException().Message));
        Assert.StartsWith("(3,1): The component 'Fragile'", entry.Message, StringComparison.Ordinal);

        view.Edit("a\n\n<Fragile />\n\n<Clicker />");
        view.Shows("<p>a</p><button>fine</button><button>Clicks 1</button>");
    }

    [Fact]
    public void A_failure_stays_inside_the_innermost_component() =>
        Show("<InfoPanel>a <Fragile when=render /></InfoPanel>").Shows($"<aside>a {Notice}</aside>");

    [Fact]
    public void An_edit_elsewhere_does_not_try_a_failed_component_again()
    {
        Show("<Fragile when=render />\n\na").Edit("<Fragile when=render />\n\nab");
        Assert.Single(Log.Entries);
    }

    [Fact]
    public void A_function_that_throws_is_contained()
    {
        Options.Components.Add("early", _ => throw new FormatException()).Add("late", _ => _ => throw new FormatException());
        Show("::early\n::late").Shows(Notice + Notice);
    }

    [Fact]
    public void A_missing_service_is_contained_and_named()
    {
        Options.Components.Add<InjectsProperty>().Add<InjectsArgument>();

        Show("<InjectsProperty />\n\n<InjectsArgument />").Shows(Notice + Notice);
        Assert.All(Log.Entries, entry => Assert.Contains("System.Random", entry.Exception!.Message, StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("# New\n\na\n\n<Clicker>b</Clicker>\n\nc")]
    [InlineData("<Clicker>b</Clicker>")]
    [InlineData("a\n\n<Clicker>b and *more*</Clicker>\n\nc")]
    [InlineData("a\n\n<Clicker label=Other>b</Clicker>\n\nc d")]
    [InlineData("a\n\n<InfoPanel />\n\n<Clicker>b</Clicker>\n\nc")]
    public void A_component_keeps_its_state_under_edits_around_and_inside_it(string edited)
    {
        var view = Show("a\n\n<Clicker>b</Clicker>\n\nc");
        view.Find("button").Click();

        view.Edit(edited);

        Assert.Equal(1, view.FindComponent<Clicker>().Instance.Clicks);
    }

    [Theory]
    [InlineData("a <Clicker /> b", "*new* a <Clicker /> b")]
    [InlineData("- a\n- <Clicker />", "- new\n- a\n- <Clicker />")]
    [InlineData("<InfoPanel>\n<Clicker />\n</InfoPanel>", "<InfoPanel title=t>\nnew\n\n<Clicker />\n</InfoPanel>")]
    [InlineData("| a |\n|-|\n| <Clicker /> |", "| a |\n|-|\n| new |\n| <Clicker /> |")]
    public void A_nested_component_keeps_its_state(string source, string edited)
    {
        var view = Show(source);
        view.Find("button").Click();

        view.Edit(edited);

        Assert.Equal(1, view.FindComponent<Clicker>().Instance.Clicks);
    }

    public sealed class InjectsProperty : ComponentBase
    {
        [Inject]
        public Random Dice { get; set; } = null!;
    }

    public sealed class InjectsArgument(Random dice) : ComponentBase
    {
        public Random Dice => dice;
    }
}
