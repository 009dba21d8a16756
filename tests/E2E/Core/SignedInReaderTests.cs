using System.Collections.Concurrent;
using System.Text;

namespace MarkdownBlazor.Tests.E2E.Core;

/// <summary>One document with MudBlazor's components and an <c>AuthorizeView</c>, behind a real cookie.</summary>
public sealed class SignedInReaderTests(TestBrowser browser)
{
    private const string Secret = "kestrel-seven";

    private static readonly Scenario Document = new($"""
        # Harbour

        <MudAlert Severity="info">High water is at **06:12**.</MudAlert>

        <AuthorizeView Roles="admin">
          <Authorized>
            ## Gate {Secret}

            <MudAlert Severity="warning">The door code is `{Secret}`.[^code]</MudAlert>

            <MudButton Variant="filled" Href="/gate/{Secret}">Open the gate</MudButton>
          </Authorized>
          <NotAuthorized>
            <MudLink Href="/sign-in/admin">Sign in</MudLink> to see the code.
          </NotAuthorized>
        </AuthorizeView>

        <MudTabs>
          <MudTabPanel Text="Today">The *ebb* ends at noon.</MudTabPanel>
          <MudTabPanel Text="Tomorrow">
            Spring tide. <AuthorizeView Roles="admin">Berth {Secret} is free.</AuthorizeView>
          </MudTabPanel>
        </MudTabs>

        [^code]: It was not always {Secret}.
        """)
    {
        Setups = [nameof(MudBlazorSetup)],
        Settings = { ["Security:Level"] = "Strict" },
    };

    [Theory, InlineData(HostMode.Static), InlineData(HostMode.Server)]
    public async Task Only_a_reader_in_the_role_gets_the_guarded_parts(HostMode mode)
    {
        await using var view = await browser.ShowAsync(mode, "", new() { Fresh = true });
        var received = new ConcurrentQueue<string>();
        view.Page.WebSocket += (_, socket) =>
            socket.FrameReceived += (_, frame) => received.Enqueue(frame.Text ?? Encoding.UTF8.GetString(frame.Binary!));

        foreach (var role in new[] { null, "guest", "admin" })
        {
            var isAllowed = role == "admin";
            if (role is not null) await view.Page.APIRequest.GetAsync($"/sign-in/{role}");
            await view.LoadAsync(Document);

            await Expect(view.Locator(".mud-alert strong")).ToHaveTextAsync("06:12");
            await Expect(view.Locator("a.mud-link")).ToHaveCountAsync(isAllowed ? 0 : 1);
            await Expect(view.Locator($"h2, .mud-alert code, a.mud-button[href='/gate/{Secret}'], .md-footnotes"))
                .ToHaveCountAsync(isAllowed ? 4 : 0);
            if (mode == HostMode.Server)
            {
                // The slider shows once MudTabs has started.
                await Expect(view.Locator(".mud-tab-slider")).ToBeVisibleAsync();
                await view.Locator(".mud-tab:has-text('Tomorrow')").ClickAsync();
                await Expect(view.Locator(".mud-tabs-panels")).ToHaveTextAsync(
                    $"Spring tide.{(isAllowed ? $" Berth {Secret} is free." : "")}");
                Assert.Equal(isAllowed, received.Any(frame => frame.Contains(Secret, StringComparison.Ordinal)));
            }

            var html = await (await view.Page.APIRequest.GetAsync(view.Page.Url)).TextAsync();
            Assert.Equal(isAllowed, html.Contains(Secret, StringComparison.Ordinal));
            await Expect(view.Locator(".md-error")).ToHaveCountAsync(0);
        }
        view.AssertClean();
    }
}
