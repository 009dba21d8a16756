using System.Text.RegularExpressions;

namespace MarkdownBlazor.Tests.E2E.Packages;

[Collection(typeof(InWorkshop))]
public sealed partial class ReadmeTests(Workshop workshop, TestBrowser browser)
{
    private static readonly string Readme = File.ReadAllText(Repository.PathOf("README.md")).ReplaceLineEndings("\n");

    [Fact]
    public async Task The_first_example_works_when_it_is_pasted_into_Blazors_template()
    {
        Assert.Contains("`dotnet new blazor -n MyApp`", Readme);
        var app = await workshop.PublishTemplateAsync("blazor", "MyApp", Paste);

        Assert.DoesNotContain(": warning ", app.Log);
        await app.RunAsync(async address =>
        {
            await using var page = await browser.OpenAsync(address);
            await Expect(page.Locator(".md-view strong")).ToHaveTextAsync("Markdown");

            // The template's button gives no sign of being live, but Blazor keeps its handlers on the element.
            await page.Page.WaitForFunctionAsync(
                "Object.keys(document.querySelector('.md-view button')).some(key => /blazorEvents/.test(key))");
            await page.Locator(".md-view button").ClickAsync();
            await Expect(page.Locator(".md-view [role=status]")).ToHaveTextAsync("Current count: 1");
            page.AssertClean();
        });
        Assert.DoesNotContain("MarkdownBlazor", await app.Output);
    }

    private static void Paste(string folder)
    {
        const string Build = "var app = builder.Build();";
        var program = Path.Combine(folder, "Program.cs");
        var usings = string.Concat(Using().Matches(Readme).Select(match => $"{match.Groups[1].Value}\n"));
        File.WriteAllText(program, usings + File.ReadAllText(program).Replace(Build, FirstFence("csharp") + Build));
        File.AppendAllText(Path.Combine(folder, "Components", "Pages", "Home.razor"), $"\n{FirstFence("razor")}");
    }

    private static string FirstFence(string language) => Readme.Split($"```{language}\n")[1].Split("```")[0];

    [GeneratedRegex("`(using [\\w.]+;)`")]
    private static partial Regex Using();
}
