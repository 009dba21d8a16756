namespace MarkdownBlazor.Tests.E2E;

/// <summary>A library's components look the same with the stylesheet and without, and the Markdown inside them is styled.</summary>
public sealed class ComponentLookTests(TestBrowser browser)
{
    private const string Children =
        "The document's text, with [a link](/own) and `code`.\n\n- One\n- Two\n\n| A | B |\n|---|---|\n| 1 | 2 |";

    // Unlike getComputedStyle, the map gives "auto" and percentages as they are, so an element's content does not enter.
    private const string Looks = """
        root => [...root.querySelectorAll(':not([data-md-own])')].flatMap((element, index) =>
          [...element.computedStyleMap()].filter(([name]) => !name.startsWith('--'))
            .map(([name, value]) => `${index} ${element.localName}.${element.classList[0]} ${name}: ${value}`)).join('\n')
        """;

    private static readonly Dictionary<string, string> Documents = new()
    {
        [nameof(MudBlazorSetup)] = $"""
            <MudButtonGroup Variant="filled" Color="primary">
            <MudButton>A button</MudButton>
            <MudButton Href="/a">A link</MudButton>
            </MudButtonGroup>

            <MudLink Href="/a">A link</MudLink>

            <MudText Typo="h2">A title</MudText>

            <MudTides />

            <MudBreadcrumbs />

            <MudList>
            <MudListItem Text="Ebb" />
            <MudListItem Text="Flood" Href="/a" />
            </MudList>

            <MudTabs Outlined>
            <MudTabPanel Text="Today">

            {Children}

            </MudTabPanel>
            <MudTabPanel Text="Tomorrow">Later</MudTabPanel>
            </MudTabs>
            """,
        [nameof(RadzenSetup)] = $"""
            <RadzenButton Text="A button" />

            <RadzenLink Path="/a" Text="A link" />

            <RadzenText TextStyle="h2" Text="A title" />

            <RadzenTides />

            <RadzenPanelMenu>
            <RadzenPanelMenuItem Text="Ebb" Path="/a" />
            <RadzenPanelMenuItem Text="Flood" Path="/b" />
            </RadzenPanelMenu>

            <RadzenTabs>
            <Tabs>
            <RadzenTabsItem Text="Today">

            {Children}

            </RadzenTabsItem>
            <RadzenTabsItem Text="Tomorrow">Later</RadzenTabsItem>
            </Tabs>
            </RadzenTabs>
            """,
        [nameof(BootstrapSetup)] = $"<BootstrapPanel>\n\n{Children}\n\n</BootstrapPanel>",
    };

    [Theory]
    [InlineData(nameof(MudBlazorSetup), HostMode.Server)]
    [InlineData(nameof(RadzenSetup), HostMode.Server)]
    [InlineData(nameof(BootstrapSetup), HostMode.Static)]
    public async Task The_stylesheet_styles_only_what_the_document_made(string library, HostMode mode)
    {
        var scenario = new Scenario(Documents[library]) { Setups = [library] };
        await using var view = await browser.ShowAsync(mode, scenario, new() { Fresh = true, Width = 800 });
        await Expect(view.Locator("a[href='/own']")).ToHaveCSSAsync("color", "rgb(10, 92, 199)");
        await Expect(view.Locator("td:text-is('1')")).ToHaveCSSAsync("border-left-width", "1px");
        await Expect(view.Root.Locator("td:not([data-md-own])")).ToHaveCountAsync(4);
        await Expect(view.Locator(".md-error")).ToHaveCountAsync(0);
        await SaveScreenshotAsync(view, $"{library}.with");
        var with = await LooksAsync(view);

        // The same page with every element taken for the document's shows that this comparison can fail.
        await view.Root.EvaluateAsync("root => root.removeAttribute('data-md-mixed')");
        Assert.NotEmpty((await LooksAsync(view)).Except(with));

        await view.Locator("link[href$='markdown.css']").EvaluateAsync("link => link.remove()");
        await SaveScreenshotAsync(view, $"{library}.without");
        Assert.Equal("", string.Join('\n', with.Except(await LooksAsync(view))));
        view.AssertClean();
    }

    [Fact]
    public async Task Html_in_the_apps_own_element_is_styled_as_a_view_is_also_inside_a_component()
    {
        const string OwnLooks = """
            root => [...root.querySelectorAll('*')].map(element => {
              const { color, margin, padding, border, font, overflowWrap } = getComputedStyle(element);
              return [element.localName, color, margin, padding, border, font, overflowWrap].join(' ');
            })
            """;
        await using var view = await browser.ShowAsync(HostMode.Static, $"# A\n\n{Children}\n\n> `Quoted`");
        var marked = await view.Root.EvaluateAsync<string[]>(OwnLooks);
        var html = new MarkdownProcessor().Parse(view.Scenario.Source).ToHtml();

        foreach (var place in new[] { view.Locator("main"), view.Root })
        {
            await place.EvaluateAsync(
                "(place, html) => place.insertAdjacentHTML('beforeend', `<div class='md-view'>${html}</div>`)", html);
            Assert.Equal(marked, await place.Locator("> .md-view").EvaluateAsync<string[]>(OwnLooks));
        }
    }

    private static async Task<string[]> LooksAsync(ViewPage view)
    {
        await view.Page.EvaluateAsync("document.getAnimations().forEach(animation => animation.cancel())");
        return (await view.Root.EvaluateAsync<string>(Looks)).Split('\n');
    }

    private static Task<byte[]> SaveScreenshotAsync(ViewPage view, string name) => view.Page.ScreenshotAsync(new()
    {
        Path = Repository.PathOf("artifacts", "libraries", $"{name}.png"),
        FullPage = true,
        Animations = ScreenshotAnimations.Disabled,
    });
}
