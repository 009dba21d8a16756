using System.IO.Compression;
using System.Text.RegularExpressions;

namespace MarkdownBlazor.Tests.E2E.Packages;

[Collection(typeof(InWorkshop))]
public sealed partial class TrimmedAppTests(TrimmedAppTests.Apps apps, TestBrowser browser) : IClassFixture<TrimmedAppTests.Apps>
{
    private const int BudgetInKilobytes = 480;

    [Fact]
    public void The_library_adds_no_trim_warning()
    {
        var warnings = WarningsOf(apps.With);

        Assert.Contains(warnings, warning => warning.StartsWith("IL2057: Program.", StringComparison.Ordinal));
        Assert.Empty(warnings.Except(WarningsOf(apps.Without)));
    }

    [Fact]
    public Task Typed_parameters_data_and_front_matter_bind_after_trimming() => apps.With.ServeAsync(async address =>
    {
        await using var page = await browser.OpenAsync(address);

        await Expect(page.Locator("#post")).ToHaveTextAsync("Trimmed, Tuesday, fast, 100, trimmed, 1.10");
        await Expect(page.Locator("#diagnostics")).ToBeEmptyAsync();
        await Expect(page.Locator("#typed ~ ul li")).ToHaveTextAsync(["Trimmed at 03", "Trimmed at 05"]);
        await Expect(page.Locator("#typed li"))
            .ToHaveTextAsync(
            [
                "42", "2.50", "True", "ExtraLarge", "Wednesday", "12", "16 to 9", "0.5", "1+2+3", "Small+ExtraLarge", "3/4", "5+6",
            ]);
        page.AssertClean();
    });

    [Fact]
    public void The_core_stays_within_its_download_budget()
    {
        var (with, without) = (FilesOf(apps.With), FilesOf(apps.Without));

        // Compressing is slow, and equal files cancel out.
        var added = with.Keys.Union(without.Keys).AsParallel()
            .Select(name => (Name: name, With: with.GetValueOrDefault(name, []), Without: without.GetValueOrDefault(name, [])))
            .Where(file => !file.With.SequenceEqual(file.Without))
            .Select(file => (file.Name, Kilobytes: (BrotliLength(file.With) - BrotliLength(file.Without)) / 1024.0))
            .OrderByDescending(file => file.Kilobytes).ToList();
        var total = added.Sum(file => file.Kilobytes);
        var report = string.Join(
            '\n',
            added.Prepend((Name: "in all", Kilobytes: total))
                .Select(file => FormattableString.Invariant($"{file.Kilobytes,7:F1} KB {file.Name}")));
        TestContext.Current.TestOutputHelper!.WriteLine(report);

        Assert.Contains(added, file => file.Name == "Markdown.Blazor.wasm" && !without.ContainsKey(file.Name));
        Assert.True(total <= BudgetInKilobytes, report);
    }

    private static Dictionary<string, byte[]> FilesOf(PublishedApp app) =>
        new DirectoryInfo(Path.Combine(app.Folder, "wwwroot", "_framework"))
            .GetFiles()
            .ToDictionary(file => file.Name, file => File.ReadAllBytes(file.FullName));

    private static long BrotliLength(byte[] content)
    {
        using var compressed = new MemoryStream();
        using (var brotli = new BrotliStream(compressed, CompressionLevel.SmallestSize, leaveOpen: true)) brotli.Write(content);
        return compressed.Length;
    }

    private static HashSet<string> WarningsOf(PublishedApp app) =>
        [.. TrimWarning().Matches(app.Log).Select(match => match.Groups[1].Value)];

    // The closing brackets name the project, whose folder differs.
    [GeneratedRegex(@"warning (IL\d{4}: .*) \[")]
    private static partial Regex TrimWarning();

    /// <summary>One WebAssembly app, published with the core's package and without it.</summary>
    public sealed class Apps(Workshop workshop) : IAsyncLifetime
    {
        internal PublishedApp With { get; private set; } = null!;

        internal PublishedApp Without { get; private set; } = null!;

        public async ValueTask InitializeAsync()
        {
            var both = await Task.WhenAll(workshop.PublishWithPackagesAsync("Trimmed"), workshop.PublishAsync("Trimmed", []));
            (With, Without) = (both[0], both[1]);
        }

        public ValueTask DisposeAsync() => ValueTask.CompletedTask;
    }
}
