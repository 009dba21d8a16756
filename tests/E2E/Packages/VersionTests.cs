using System.Text.Json;
using MarkdownBlazor.Tests.E2E.Safety;
using Versions;

namespace MarkdownBlazor.Tests.E2E.Packages;

/// <summary>The core's package gives the same pages on its lowest dependencies, and on those that other packages bring.</summary>
[Collection(typeof(InWorkshop))]
public sealed class VersionTests(Workshop workshop)
{
    private static readonly string[] Texts = [.. CaseFiles.All.Select(item => item.Markdown)];
    private static readonly Lazy<Task<List<string>>> Expected = new(() => Pages.RenderAsync(Texts));

    [Theory, InlineData("8"), InlineData("10")]
    public Task It_works_on_the_lowest_versions(string major) =>
        RunAsync(new() { ["Major"] = major }, $"Microsoft.AspNetCore.Components.Web/{major}.0.0", "Markdig/1.6.0");

    [Fact]
    public async Task It_works_beside_an_older_HtmlSanitizer()
    {
        var output = await RunAsync(new() { ["Major"] = "10", ["SanitizerVersion"] = "9.2.1039" }, "HtmlSanitizer/9.2.1039");

        Assert.Contains("<b>sanitized</b>", output);
    }

    [Fact]
    public async Task It_works_beside_HtmlSanitizer_and_bUnit()
    {
        var output = await RunAsync(
            new() { ["Major"] = "10", ["SanitizerVersion"] = "11.0.26", ["BunitVersion"] = "2.15.2" }, "AngleSharp/1.10.1");

        Assert.Contains("<b>sanitized</b>", output);
        Assert.Contains("<i>tested</i>", output);
    }

    private async Task<string> RunAsync(Dictionary<string, string> properties, params string[] resolved)
    {
        var app = await workshop.PublishWithPackagesAsync("Versions", properties);
        var dependencies = File.ReadAllText(Path.Combine(app.Folder, "Versions.deps.json"));
        Assert.All(resolved, package => Assert.Contains($"\"{package}\"", dependencies));

        var file = Path.Combine(app.Folder, "texts.json");
        File.WriteAllText(file, JsonSerializer.Serialize(Texts));
        var output = await new Command(app.Folder, "dotnet", "Versions.dll", file).RunAsync();

        var expected = await Expected.Value;
        Assert.Contains(expected, page => page.Contains("<aside title=", StringComparison.Ordinal));
        Assert.Equal(expected, JsonSerializer.Deserialize<List<string>>(File.ReadAllText(file)));
        return output;
    }
}
