namespace MarkdownBlazor.Tests.E2E;

public sealed class IslandTests(TestBrowser browser)
{
    private const string Document = """
        # Top

        ::::fold[A *typed* label]
        Hello, <slot name="reader" />. The word is ::swordfish::. [Up](#top), ![logo](sample.svg) and 1 + 1 < 3 😀 :shout{text=loud}

        <Counter start="5" />

        <Fold caption="Inner">nested</Fold>
        ::::
        """;

    [Theory]
    [InlineData(nameof(ServerIslands), "Server", "ServerFold")]
    [InlineData(nameof(WebAssemblyIslands), "WebAssembly", "BrowserFold")]
    public async Task An_island_is_live_with_its_Markdown_children_and_survives_enhanced_navigation(
        string profile, string renderer, string declaring)
    {
        var scenario = new Scenario(Document)
        {
            Profile = profile,
            Slots = { ["reader"] = "<Ada>" },
            Attributes = { ["IdPrefix"] = "doc-", ["BaseUrl"] = "/" },
        };
        await using var view = await browser.ShowAsync(HostMode.Static, scenario);
        var (fold, toggle) = (view.Locator(".fold").First, view.Locator(".toggle").First);

        await toggle.ClickAsync();
        await Expect(fold).ToHaveTextAsync("A *typed* label");
        await toggle.ClickAsync();
        await view.Locator(".counter").ClickAsync();

        await Expect(fold).ToHaveAttributeAsync("data-renderer", renderer);
        await Expect(view.Locator(".counter")).ToHaveTextAsync("Count: 6");
        await Expect(fold.Locator("p").First).ToContainTextAsync("Hello, <Ada>. The word is");
        await Expect(fold.Locator("p").First).ToContainTextAsync("1 + 1 < 3 😀 LOUD");
        await Expect(fold).Not.ToContainTextAsync("swordfish");
        await Expect(fold.Locator("a")).ToHaveAttributeAsync("href", $"{new Uri(view.Page.Url).AbsolutePath}#doc-top");
        await Expect(fold.Locator("img")).ToHaveAttributeAsync("src", "/sample.svg");
        await Expect(fold.Locator(".fold")).ToHaveTextAsync("Inner nested");

        // Under options that are not registered, the registrations themselves travel.
        await view.NavigateAsync(new("<Fold caption=\"Next\">\n<Counter start=\"1\" />\n</Fold>")
        {
            Setups = [profile],
            Settings = { ["LineBreaks:Enabled"] = "true" },
        });
        await Expect(toggle).ToHaveTextAsync("Next");
        await view.Locator(".counter").ClickAsync();
        await Expect(view.Locator(".counter")).ToHaveTextAsync("Count: 2");

        await view.NavigateAsync(new($"<{declaring}>**declared**</{declaring}>") { Profile = profile });
        await Expect(fold.Locator("strong")).ToHaveTextAsync("declared");
        await toggle.ClickAsync();
        await Expect(fold.Locator("strong")).ToHaveCountAsync(0);
        view.AssertClean();
    }

    [Fact]
    public async Task An_island_that_renders_a_block_starts_inside_a_paragraph()
    {
        var scenario = new Scenario("Before *and <Fold>inside</Fold> then* after.") { Profile = nameof(ServerIslands) };
        await using var view = await browser.ShowAsync(
            HostMode.Static, scenario with { ContentSecurityPolicy = "default-src 'self'; object-src 'none'" });

        await view.Locator(".toggle").ClickAsync();

        await Expect(view.Root.Locator("p")).ToHaveTextAsync("Before and Fold then after.");
        await view.AssertAccessibleAsync("#scenario");
        view.AssertClean();
    }

    [Fact]
    public async Task A_masked_secret_is_not_among_the_parameters_that_the_browser_can_read()
    {
        await using var view = await browser.ShowAsync(
            HostMode.Static, new Scenario(":::fold[::sesame::]\npublic ::swordfish::\n:::") { Profile = nameof(WebAssemblyIslands) });
        var html = await (await view.Page.APIRequest.GetAsync(view.Page.Url)).TextAsync();

        var parcel = Assert.Single(IslandMarkup.Parcels(html));

        Assert.Contains("public", parcel);
        Assert.DoesNotContain("swordfish", parcel);
        Assert.DoesNotContain("sesame", parcel);
    }

    [Theory]
    [InlineData(nameof(ServerIslands), 60, 10)]
    [InlineData(nameof(ServerIslands), 8, 4000)]
    [InlineData(nameof(AutoIslands), 30, 600)]
    public async Task Islands_past_the_budget_stay_static_and_the_others_start(string profile, int count, int length)
    {
        var text = new string('é', length / 2);
        await using var view = await browser.ShowAsync(
            HostMode.Static, new Scenario(string.Concat(Enumerable.Repeat($"<Fold>{text}</Fold>\n\n", count))) { Profile = profile });

        await view.Locator(".toggle").First.ClickAsync();

        await Expect(view.Locator(".fold").First).ToHaveTextAsync("Fold");
        await Expect(view.Locator(".fold").Last).ToHaveAttributeAsync("data-renderer", "Static");
        await Expect(view.Locator(".fold").Last).ToContainTextAsync(text);
        Assert.Contains(browser.HostLog, line =>
            line.Contains($"({(2 * count) - 1},1): MB050: 'Fold'", StringComparison.Ordinal)
            && line.Contains("24 KB", StringComparison.Ordinal));
        view.AssertClean();
    }

    [Theory, MemberData(nameof(TestBrowser.InteractiveModes), MemberType = typeof(TestBrowser))]
    public async Task In_an_interactive_view_every_component_takes_the_views_mode(HostMode mode)
    {
        const string Source = "<ServerFold>**a**</ServerFold>\n\n<BrowserFold>**b**</BrowserFold>\n\n<Fold>**c**</Fold>";
        await using var view = await browser.ShowAsync(
            mode, new Scenario(Source) { Profile = mode == HostMode.Server ? nameof(WebAssemblyIslands) : nameof(ServerIslands) });
        await Expect(view.Locator($".fold[data-renderer={mode}] strong")).ToHaveTextAsync(["a", "b", "c"]);

        await view.Locator(".toggle").First.ClickAsync();
        await view.SetSourceAsync($"Above.\n\n{Source}");

        await Expect(view.Locator(".toggle").First).ToHaveTextAsync("(3,1) http");
        await Expect(view.Locator(".fold strong")).ToHaveTextAsync(["b", "c"]);
        view.AssertClean();
    }

    [Fact]
    public async Task What_can_cross_is_live_and_the_rest_is_static_with_a_diagnostic()
    {
        await using var page = await browser.OpenHostAsync("/islands");

        await Expect(page.Locator("#own .fold[data-renderer=Server]")).ToHaveTextAsync(["Renamed own", "Fixed"]);
        await Expect(page.Locator("#tree .fold[data-renderer=Server]")).ToHaveTextAsync("(1,1) http tree");
        await Expect(page.Locator(".fold[data-renderer=Static]")).ToHaveTextAsync(
            ["Fold kept", "Fold in the server's assembly", "(1,1) http markup", "(1,1) http tree", "(1,1) http tree"]);
        foreach (var reason in new[]
        {
            "(2,1): MB050: 'WithCallback'",
            "ServerOnly is in Markdown.Blazor.Tests.Host,",
            "the slot 'markup' is not text",
        })
        {
            Assert.Contains(browser.HostLog, line => line.Contains(reason, StringComparison.Ordinal));
        }
        page.AssertClean();
    }
}
