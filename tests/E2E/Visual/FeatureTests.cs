namespace MarkdownBlazor.Tests.E2E.Visual;

public sealed class FeatureTests(TestBrowser browser)
{
    internal static readonly PageOptions Narrow = new() { Width = 560, Height = 700 };

    public static TheoryData<string> Features => [.. Feature.Names];

    [Theory, MemberData(nameof(Features))]
    public async Task A_feature_looks_like_its_baselines_in_every_render_mode(string feature)
    {
        Baseline.RequireLinux();
        foreach (var mode in Enum.GetValues<HostMode>())
        {
            await using var view = await browser.ShowAsync(mode, Feature.Load(feature, mode), Narrow);
            await CheckAsync(view, $"{feature}.light");
            await view.SetDarkAsync(true);
            await CheckAsync(view, $"{feature}.dark");
        }
    }

    [Theory]
    [InlineData("tables")]
    [InlineData("code")]
    [InlineData("images")]
    [InlineData("diagram")]
    public async Task A_wide_feature_looks_like_its_baseline_on_a_phone(string feature)
    {
        Baseline.RequireLinux();
        await using var view = await browser.ShowAsync(HostMode.Static, Feature.Load(feature, HostMode.Static), PageOptions.Phone);

        await CheckAsync(view, $"{feature}.phone");

        Assert.Equal(PageOptions.Phone.Width, await view.Page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public void Every_baseline_belongs_to_a_document()
    {
        var baselines = Directory.GetFiles(Repository.PathOf("tests", "E2E", "Visual", "Baselines")).Select(Path.GetFileName);

        Assert.All(baselines, file => Assert.Contains(file!.Split('.')[0], Feature.Names));
    }

    private static async Task CheckAsync(ViewPage view, string name)
    {
        // Only static rendering writes a baseline, so an update cannot hide a difference between the modes.
        var baseline = new Baseline(name);
        if (Baseline.IsUpdating && view.Mode == HostMode.Static) await baseline.UpdateAsync(view);
        await baseline.AssertMatchesAsync(view, $"{name}.{view.Mode}");
    }
}
