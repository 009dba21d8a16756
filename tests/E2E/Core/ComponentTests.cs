namespace MarkdownBlazor.Tests.E2E.Core;

public sealed class ComponentTests(TestBrowser browser)
{
    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task A_counter_inside_Markdown_counts_clicks(HostMode mode)
    {
        await using var view = await browser.ShowAsync(
            mode, "# Title\n\n<Alert title=\"Inside\">\n\n- **Bold** <Counter start=\"5\" />\n\n</Alert>");
        var counter = view.Root.Locator(".alert li button");

        await counter.ClickAsync();
        await counter.ClickAsync();

        await Expect(counter).ToHaveTextAsync("Count: 7");
        view.AssertClean();
    }

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task A_component_keeps_its_state_and_focus_while_text_changes_around_it(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, "Before\n\n<TextBox />\n\nAfter");
        await view.Root.Locator("input").FillAsync("typed");
        await Expect(view.Root.Locator("output")).ToHaveTextAsync("typed");

        await view.SetSourceAsync("# New\n\nBefore, edited\n\n<TextBox />\n\nAfter, edited");

        await Expect(view.Root.Locator("h1")).ToHaveTextAsync("New");
        await Expect(view.Root.Locator("output")).ToHaveTextAsync("typed");
        await Expect(view.Root.Locator("input")).ToBeFocusedAsync();
        view.AssertClean();
    }

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task A_bad_document_does_not_end_the_circuit_or_the_app(HostMode mode)
    {
        const string Good = "<Counter />\n\n";
        await using var view = await browser.ShowAsync(mode, Good);
        var counter = view.Root.Locator("button.counter").First;
        string[] mistakes =
        [
            "<Boom />",
            "<Counter start=\"many\" colour=red>children</Counter>",
            "<div 1a=\"x\" @onclick=\"y\" __internal_preventDefault_onclick>\n\n</span></p></table>",
            "<p id=\"same\">a</p><p id=\"same\">a</p>\n\nTwice\n\nTwice",
            "<table><td>cell<tr><div>stray</table>\n\n:::never-closed\n<Alert>",
            new string('>', 500) + " deep",
        ];

        foreach (var (index, mistake) in mistakes.Index())
        {
            await view.SetSourceAsync(Good + mistake);
            await counter.ClickAsync();
            await Expect(counter).ToHaveTextAsync($"Count: {index + 1}");
        }
    }

    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task A_component_that_throws_becomes_a_notice_without_the_exceptions_text(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, "Before\n\n<Boom />\n\nAfter");

        await Expect(view.Root.Locator(".md-error")).ToBeVisibleAsync();
        await Expect(view.Root.Locator("p").Last).ToHaveTextAsync("After");
        Assert.DoesNotContain("readers must not see", await view.Page.ContentAsync());
    }

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task A_new_slot_value_shows_as_text(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, "Hello, <slot name=\"who\">stranger</slot>.");
        await Expect(view.Root).ToHaveTextAsync("Hello, stranger.");

        await view.UpdateAsync(view.Scenario with { Slots = new() { ["who"] = "<b>Ada</b>" } });

        await Expect(view.Root).ToHaveTextAsync("Hello, <b>Ada</b>.");
    }
}
