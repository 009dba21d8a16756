using Xunit.Sdk;

namespace MarkdownBlazor.Tests.E2E.Visual;

/// <summary>Shows that the comparison fails when it should, and does not depend on the machine's fonts.</summary>
public sealed class ComparisonTests(TestBrowser browser)
{
    [Theory]
    [InlineData("word", "quiet", "quite")]
    [InlineData("stop", "river.", "river,")]
    public async Task One_small_change_fails_and_leaves_three_images(string label, string before, string after)
    {
        Baseline.RequireLinux();
        Assert.SkipWhen(Baseline.IsUpdating, "The baseline may be rewritten at this moment.");
        var (baseline, folder) = (new Baseline("text.light"), Baseline.FailureFolder($"changed-{label}"));
        await using var view = await browser.ShowAsync(HostMode.Static, Feature.Load("text", HostMode.Static), FeatureTests.Narrow);
        await baseline.AssertMatchesAsync(view, $"changed-{label}");

        await view.SetSourceAsync(view.Scenario.Source.Replace(before, after, StringComparison.Ordinal));
        var failure = await Assert.ThrowsAsync<FailException>(() => baseline.AssertMatchesAsync(view, $"changed-{label}"));

        Assert.Contains("pixels differ from the baseline text.light", failure.Message);
        Assert.Equal(["actual.png", "difference.png", "expected.png"], Directory.GetFiles(folder).Select(Path.GetFileName).Order());
        Directory.Delete(folder, recursive: true);
    }

    [Fact]
    public void A_faint_tint_and_an_added_row_both_count_but_rounding_does_not()
    {
        var white = new Picture(1, 1, [255, 255, 255]);

        Assert.Equal(0, white.CompareWith(new(1, 1, [254, 255, 253])).Count);
        Assert.Equal(1, white.CompareWith(new(1, 1, [245, 246, 248])).Count);
        Assert.Equal(1, white.CompareWith(new(1, 2, [255, 255, 255, 255, 255, 255])).Count);
    }

    [Fact]
    public async Task The_browser_sees_only_the_pinned_fonts()
    {
        Baseline.RequireLinux();
        await using var view = await browser.ShowAsync(HostMode.Static, "Text");
        string[] families =
        [
            "'DejaVu Sans'", "system-ui", "serif", "Arial", "'Liberation Sans'", "'Noto Sans'", "Ubuntu", "'DejaVu Sans Mono'", "monospace",
        ];

        var widths = await view.Page.EvaluateAsync<double[]>("""
            families => families.map(family =>
              Object.assign(new OffscreenCanvas(1, 1).getContext("2d"), { font: `16px ${family}` }).measureText("Illustration").width)
            """, families);

        Assert.True(
            widths[..^2].Distinct().Count() == 1,
            "The browser ignores FONTCONFIG_FILE, as a snap does. Choose another with MARKDOWN_BLAZOR_BROWSER.");
        Assert.Equal(widths[^2], widths[^1]);
        Assert.NotEqual(widths[0], widths[^1]);
    }
}
