using System.Net;

namespace MarkdownBlazor.Tests.E2E.Packages;

/// <summary>
/// Follows the manual's guides in one app from Blazor's template, with the packed packages. Every file comes from their fences.
/// </summary>
[Collection(typeof(InWorkshop))]
public sealed class GuideTests(Workshop workshop, TestBrowser browser)
{
    [Fact]
    public async Task The_guides_end_in_a_working_app()
    {
        var app = await workshop.PublishTemplateAsync("blazor", "Shop", Follow, package: "Markdown.Blazor.Site");

        Assert.DoesNotContain(": warning ", app.Log);
        await app.RunAsync(async address =>
        {
            await BrowseDocsAsync(address);
            await PostCommentAsync(address);
            await ReadWelcomeAsync(address);
        });
    }

    private static void Follow(string folder)
    {
        const string Site = "guide-docs-site", Comments = "guide-comments", Personal = "guide-personalised-page";
        Write("docs/index.md", Fence(Site, "md"));
        Write("docs/guide/order.md", Fence(Site, "md", 1));
        Write("Components/Pages/Docs.razor", Fence(Site, "razor"));
        Write("Components/Pages/Comments.razor", Fence(Comments, "razor"));
        Write("Welcome.md", Fence(Personal, "md"));
        Write("Components/Pages/Welcome.razor", Fence(Personal, "razor"));
        InsertBefore("Shop.csproj", "</Project>", Fence(Site, "xml") + Fence(Personal, "xml"));
        InsertBefore("Program.cs", "using Shop.Components;", "using MarkdownBlazor;\nusing Shop.Components.Pages;\n");
        InsertBefore("Program.cs", "var app = builder.Build();", Fence(Site, "csharp") + Fence(Comments, "csharp"));
        InsertBefore("Program.cs", "app.Run();", Fence(Site, "csharp", 1));

        void Write(string path, string text)
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(folder, path))!);
            File.WriteAllText(Path.Combine(folder, path), text);
        }

        void InsertBefore(string path, string line, string text) =>
            Write(path, File.ReadAllText(Path.Combine(folder, path)).Replace(line, text + line));
    }

    private static string Fence(string guide, string language, int index = 0) =>
        File.ReadAllText(Repository.PathOf("docs", $"{guide}.md")).ReplaceLineEndings("\n")
            .Split($"```{language}\n")[index + 1].Split("```")[0];

    /// <summary>The template's controls give no sign of being live, but Blazor keeps its handlers on the element.</summary>
    private static Task<IJSHandle> WaitUntilLiveAsync(TestPage page, string selector) =>
        page.Page.WaitForFunctionAsync($"Object.keys(document.querySelector('{selector}') ?? {{}}).some(key => /blazorEvents/.test(key))");

    private async Task BrowseDocsAsync(Uri address)
    {
        await using var page = await browser.OpenAsync(new(address, "docs"));
        await page.Locator(".md-view a").ClickAsync();
        await Expect(page.Locator(".md-site-breadcrumbs li")).ToHaveTextAsync(["Guide", "The first order"]);
        await WaitUntilLiveAsync(page, ".md-view button");
        await page.Locator(".md-view button").ClickAsync();
        await Expect(page.Locator(".md-view [role=status]")).ToHaveTextAsync("Current count: 1");

        await page.Page.Keyboard.PressAsync("Control+k");
        await page.Page.Keyboard.TypeAsync("boxes");
        await Expect(page.Locator("[role=option] strong")).ToHaveTextAsync("Count the boxes");
        page.AssertClean();

        using var client = new HttpClient { BaseAddress = address };
        using var missing = await client.GetAsync(new Uri("docs/nothing", UriKind.Relative));
        Assert.Equal(HttpStatusCode.NotFound, missing.StatusCode);
        Assert.Contains("guide/order.md", await client.GetStringAsync(new Uri("docs/llms.txt", UriKind.Relative)));
    }

    private async Task ReadWelcomeAsync(Uri address)
    {
        await using var page = await browser.OpenAsync(new(address, "welcome/Ada"));
        await Expect(page.Locator(".md-view h1")).ToHaveTextAsync("Hello, Ada");
        await Expect(page.Locator(".md-view li")).ToHaveTextAsync(["Tent", "Stove"]);
    }

    private async Task PostCommentAsync(Uri address)
    {
        await using var page = await browser.OpenAsync(new(address, "comments"));
        await WaitUntilLiveAsync(page, "textarea");
        await page.Locator("textarea").FillAsync("**Hello** <Counter />");
        await page.Locator("button:text('Post')").ClickAsync();

        await Expect(page.Locator(".comment")).ToHaveTextAsync("Hello");
        page.AssertClean();
    }
}
