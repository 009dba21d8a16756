namespace MarkdownBlazor.Tests.E2E.Core;

/// <summary>A form that a model writes, with inputs that this project did not.</summary>
public sealed class FormTests(TestBrowser browser)
{
    private const string Data = """{ "rooms": [{ "id": "garden" }, { "id": "hall" }], "admin": false }""";

    private const string BlazorFields = """
        <InputText @bind-Value="name" /> <InputNumber bind-value="guests" value="2" /> <InputCheckbox bind-value="late" />
        """;

    private const string MudFields = """
        <MudTextField @bind-Value="name" Label="Name" />
        <MudNumericField bind-value="guests" value="2" Label="Guests" />
        <MudCheckBox bind-value="late" Label="Late" />
        """;

    [Theory]
    [InlineData(HostMode.Server, nameof(BlazorInputs), BlazorFields, "PressButton")]
    [InlineData(HostMode.WebAssembly, nameof(BlazorInputs), BlazorFields, "PressButton")]
    [InlineData(HostMode.Server, nameof(MudBlazorSetup), MudFields, "MudButton")]
    public async Task Typed_input_outlives_the_stream_and_reaches_a_handler(HostMode mode, string setup, string fields, string button)
    {
        var start = $"{fields}\n\n> {{$state.name??Nobody}} and {{$state.guests}}\n\n"
            + $"<{button} on-click=\"record\" action-room=\"{{$rooms[1].id}}\">Bo";
        var rest = $"ok</{button}> <{button} on-click=\"fail\">Fail</{button}>\n\n"
            + ":::if[$state.late]\n## Late\n:::\n\n:::if[$admin]\nHIDDEN\n:::\n";
        var scenario = new Scenario(start) { Setups = [setup], Streaming = true, Data = Data, Settings = { ["Preset"] = "Chat" } };
        await using var view = await browser.ShowAsync(mode, scenario, new() { Fresh = true, Width = 700 });
        var (inputs, book) = (view.Root.Locator("input"), view.Root.Locator("button:has-text('Bo')"));
        await Expect(view.Root.Locator("blockquote")).ToHaveTextAsync("Nobody and 2");

        // A call that is unfinished fires nothing, and text that is typed but not yet committed stays.
        await book.ClickAsync();
        await inputs.Nth(0).PressSequentiallyAsync("<b>Ada");
        for (var end = 9; end < rest.Length; end += 9) await view.SetSourceAsync(start + rest[..end], streaming: true);
        await view.SetSourceAsync(start + rest);
        await Expect(inputs.Nth(0)).ToBeFocusedAsync();
        await Expect(inputs.Nth(0)).ToHaveValueAsync("<b>Ada");

        await inputs.Nth(1).FillAsync("5");
        await inputs.Nth(2).ClickAsync();
        await Expect(view.Root.Locator("blockquote")).ToHaveTextAsync("<b>Ada and 5");
        await Expect(view.Root.Locator("h2")).ToHaveTextAsync("Late");
        await view.Page.ScreenshotAsync(new() { Path = Repository.PathOf("artifacts", "forms", $"{setup}.{mode}.png") });

        await view.Root.Locator("button:has-text('Fail')").ClickAsync();
        await Expect(view.Root.Locator(".md-error")).ToHaveCountAsync(1);
        await book.ClickAsync();
        await Expect(view.Locator("#calls")).ToHaveTextAsync("Book: room=hall guests=5 late=True name=<b>Ada");
        await Expect(view.Root).Not.ToContainTextAsync("HIDDEN");
    }

    [Fact]
    public async Task A_static_page_has_the_values_and_its_island_has_no_hidden_branch()
    {
        const string Island = "<InBrowser>\n\n:::if[$admin]\nHIDDEN\n::else\n{$rooms[0].id}\n:::\n\n</InBrowser>";
        var scenario = new Scenario($"{BlazorFields}\n\n{Island}") { Setups = [nameof(BlazorInputs), nameof(GuardedIslands)], Data = Data };
        await using var view = await browser.ShowAsync(HostMode.Static, scenario);
        await Expect(view.Root.Locator("input[type=number]")).ToHaveValueAsync("2");

        var served = await (await view.Page.APIRequest.GetAsync(view.Page.Url)).TextAsync();
        var parcel = Assert.Single(IslandMarkup.Parcels(served));
        Assert.Contains("garden", parcel);
        Assert.DoesNotContain("HIDDEN", served + parcel);
    }
}
