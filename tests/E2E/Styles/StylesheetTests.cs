namespace MarkdownBlazor.Tests.E2E;

public sealed class StylesheetTests(TestBrowser browser)
{
    // The kinds of rule that Bootstrap's and Tailwind's resets have, at their weights.
    private const string Reset = """
        *, ::before, ::after { box-sizing: border-box; margin: 0; padding: 0; border: 0 solid; }
        h1, h2, h3 { font-size: inherit; font-weight: inherit; margin: 0; }
        ol, ul { list-style: none; padding-left: 2rem; }
        ol ol, ul ol { margin-bottom: 0; }
        a { color: inherit; text-decoration: inherit; }
        img { display: block; height: auto; }
        th { text-align: inherit; }
        tr, td, th { border-width: 0; }
        code { color: deeppink; font-size: 1em; }
        pre code { font-size: inherit; }
        kbd { color: white; background: black; }
        hr { opacity: 0.25; }
        figure, blockquote, p { margin: 0 0 3rem; }
        """;

    private const string Looks = """
        root => [...root.querySelectorAll('*')].map(element => {
          const { x, y, width, height } = element.getBoundingClientRect();
          const { color, listStyleType, textAlign, textDecorationLine, fontWeight, opacity } = getComputedStyle(element);
          const align = element.matches('th, td') ? textAlign : '';
          return [element.localName, ...[x, y, width, height].map(Math.round), color, listStyleType, align, textDecorationLine, fontWeight, opacity].join(' ');
        })
        """;

    [Theory, MemberData(nameof(TestBrowser.AllModes), MemberType = typeof(TestBrowser))]
    public async Task A_document_is_accessible_in_light_and_dark(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, StyledDocument.Scenario);

        await Expect(view.Locator(".md-admonition.warning")).ToHaveCSSAsync("border-left-width", "4px");
        await view.AssertAccessibleAsync("#scenario");
        view.AssertClean();
    }

    [Fact]
    public async Task A_reset_that_is_linked_later_changes_nothing_and_a_class_still_wins()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, StyledDocument.Scenario);
        var before = await view.Root.EvaluateAsync<string[]>(Looks);

        await view.Page.AddStyleTagAsync(
            new() { Content = $"@layer base {{ {Reset} }} {Reset} #scenario {{ padding: 1rem }} main {{ margin: auto }}" });
        Assert.Equal(before, await view.Root.EvaluateAsync<string[]>(Looks));

        await view.Page.EvaluateAsync("document.head.insertAdjacentHTML('afterbegin', '<style>.button { color: rgb(1, 2, 3) }</style>')");
        await view.Locator("a[href='/a']").EvaluateAsync("link => link.className = 'button'");
        await Expect(view.Locator("a.button")).ToHaveCSSAsync("color", "rgb(1, 2, 3)");
    }

    [Fact]
    public async Task The_nearest_theme_attribute_wins_over_the_system_and_a_variable_over_both()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, "[link](/a)");
        var link = view.Root.Locator("a");
        var light = await StyleAsync(link, "color");
        await view.SetDarkAsync(true);
        var dark = await StyleAsync(link, "color");
        Assert.NotEqual(light, dark);

        await view.Locator("html").EvaluateAsync("html => html.dataset.mdTheme = 'light'");
        Assert.Equal(light, await StyleAsync(link, "color"));

        await view.SetDarkAsync(false);
        await view.Locator("main").EvaluateAsync("main => main.dataset.mdTheme = 'dark'");
        Assert.Equal(dark, await StyleAsync(link, "color"));

        await view.Locator("html").EvaluateAsync("html => html.style.setProperty('--md-link', 'rgb(1, 2, 3)')");
        Assert.Equal("rgb(1, 2, 3)", await StyleAsync(link, "color"));
    }

    [Fact]
    public async Task A_page_with_no_dark_scheme_keeps_a_readable_view_on_a_dark_system()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, StyledDocument.Scenario, new() { Dark = true });

        await view.Page.AddStyleTagAsync(new() { Content = ":root { color-scheme: normal }" });
        await view.AssertAccessibleAsync("#scenario");

        await view.Root.EvaluateAsync("root => root.dataset.mdTheme = 'system'");
        await Expect(view.Root).ToHaveCSSAsync("background-color", "rgb(13, 17, 23)");
    }

    [Theory, InlineData("ltr", "ArrowRight", "left"), InlineData("rtl", "ArrowLeft", "right")]
    public async Task On_a_phone_tables_and_code_scroll_by_keyboard_in_either_direction(string direction, string forward, string start)
    {
        await using var view = await browser.ShowAsync(HostMode.Static, StyledDocument.Scenario, PageOptions.Phone);
        await view.Locator("html").EvaluateAsync("(html, direction) => html.dir = direction", direction);

        await view.Locator("table").AssertScrollsByKeyAsync(forward);
        await view.Locator("pre").AssertScrollsByKeyAsync("ArrowRight");

        Assert.False(await view.IsWiderThanItsWindowAsync());
        await Expect(view.Locator("blockquote")).ToHaveCSSAsync($"border-{start}-width", "4px");
        await Expect(view.Locator("ul").First).ToHaveCSSAsync($"padding-{start}", "32px");
        var picture = (await view.Locator("figure img").BoundingBoxAsync())!;
        Assert.Equal(3, picture.Width / picture.Height, tolerance: 0.01);
    }

    [Fact]
    public async Task Print_is_dark_on_light_and_cuts_no_code_off()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, StyledDocument.Scenario, new() { Dark = true, Width = 700 });
        await view.Root.EvaluateAsync("root => root.dataset.mdTheme = 'dark'");

        await view.Page.EmulateMediaAsync(new() { Media = Media.Print });

        await Expect(view.Root).ToHaveCSSAsync("color", "rgb(0, 0, 0)");
        await Expect(view.Root).ToHaveCSSAsync("color-scheme", "light");
        await Expect(view.Locator(".md-permalink").First).ToBeHiddenAsync();
        Assert.True(await view.Locator("pre").EvaluateAsync<bool>("pre => pre.scrollWidth === pre.clientWidth"));
    }

    [Fact]
    public async Task Forced_colours_keep_icons_outlines_and_ticks()
    {
        await using var view = await browser.ShowAsync(HostMode.Static, StyledDocument.Scenario);

        await view.Page.EmulateMediaAsync(new() { ForcedColors = ForcedColors.Active });

        var title = view.Locator("p.md-admonition-title").First;
        Assert.Equal(await StyleAsync(title, "color"), await StyleAsync(title, "background-color", "::before"));
        await Expect(view.Locator(".md-admonition").First).ToHaveCSSAsync("outline-style", "solid");
        await Expect(view.Locator(".md-task input").First).ToHaveCSSAsync("appearance", "auto");
    }

    [Fact]
    public async Task One_caret_follows_the_last_text_while_it_streams_and_rests_with_reduced_motion()
    {
        const string Carets = """
            root => [root, ...root.querySelectorAll('*')]
              .filter(element => getComputedStyle(element, '::after').animationName === 'md-caret')
              .map(element => `${element.localName} ${element.textContent.trim()}`.trim())
            """;
        await using var view = await browser.ShowAsync(HostMode.Server, "- a\n\n```\nb\n```");
        Assert.Empty(await view.Root.EvaluateAsync<string[]>(Carets));

        (string Source, string Caret)[] steps =
        [
            ("", "div"),
            ("a\n\n## b", "h2 b"),
            ("- a\n  - b\n- c\n  - d\n  - e", "li e"),
            ("> a\n>\n> - b\n>\n> - c", "p c"),
            ("| a | b |\n|---|---|\n| c | d |\n| e | f", "td f"),
            ("```\ncode", "code code"),
            ("- a\n\nlast", "p last"),
        ];
        foreach (var (source, caret) in steps)
        {
            await view.SetSourceAsync(source, streaming: true);
            Assert.Equal([caret], await view.Root.EvaluateAsync<string[]>(Carets));
        }

        await view.Page.EmulateMediaAsync(new() { ReducedMotion = ReducedMotion.Reduce });
        Assert.Empty(await view.Root.EvaluateAsync<string[]>(Carets));
        Assert.NotEqual("0px", await StyleAsync(view.Locator("p:text-is('last')"), "border-left-width", "::after"));
    }

    private static Task<string> StyleAsync(ILocator element, string property, string? pseudo = null) =>
        element.EvaluateAsync<string>(
            "(element, [property, pseudo]) => getComputedStyle(element, pseudo).getPropertyValue(property)",
            new[] { property, pseudo });
}
