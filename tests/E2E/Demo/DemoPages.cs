namespace MarkdownBlazor.Tests.E2E.Demo;

/// <summary>Finds the demo's controls as a reader does, by role and name.</summary>
internal static class DemoPages
{
    public static ILocator Editor(this TestPage page) => page.Locator("textarea.editor");

    public static ILocator Button(this TestPage page, string name) => page.Page.GetByRole(AriaRole.Button, new() { Name = name });

    public static ILocator Link(this TestPage page, string name) => page.Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    public static ILocator Tab(this TestPage page, string name) => page.Page.GetByRole(AriaRole.Radio, new() { Name = name });

    public static ILocator Select(this TestPage page, string name) => page.Page.GetByRole(AriaRole.Combobox, new() { Name = name });

    public static ILocator Status(this TestPage page) => page.Locator(".pane-bar [role=status]");

    public static Task OpenFileAsync(this TestPage page, string name, byte[] bytes) =>
        page.Page.GetByLabel("Open a file").SetInputFilesAsync(new FilePayload { Name = name, MimeType = "text/markdown", Buffer = bytes });

    /// <summary>Presses Tab until an element has the focus, and fails if it is out of the keyboard's reach.</summary>
    public static async Task TabToAsync(this TestPage page, ILocator target)
    {
        for (var presses = 0; presses < 40; presses++)
        {
            await page.Page.Keyboard.PressAsync("Tab");
            if (await target.EvaluateAsync<bool>("element => element === document.activeElement")) return;
        }
        Assert.Fail($"Tab never reached {target}.");
    }
}
