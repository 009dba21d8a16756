namespace MarkdownBlazor.Tests.E2E.Visual;

/// <summary>A committed screenshot of a view, or of a whole page.</summary>
internal sealed class Baseline(string name)
{
    public const string UpdateSetting = "UPDATE_BASELINES";

    private readonly string _path = Repository.PathOf("tests", "E2E", "Visual", "Baselines", $"{name}.png");

    public static bool IsUpdating => Environment.GetEnvironmentVariable(UpdateSetting) == "1";

    /// <summary>A failing comparison writes expected.png, actual.png and difference.png here.</summary>
    public static string FailureFolder(string label) => Repository.PathOf("artifacts", "visual", label);

    public static void RequireLinux() =>
        Assert.SkipUnless(
            OperatingSystem.IsLinux(),
            "The baselines hold on Linux only: other systems draw even the same font differently.");

    /// <summary>Replaces the baseline if it no longer matches, so that an update touches only what has changed.</summary>
    public async Task UpdateAsync(TestPage view)
    {
        var actual = await Screenshot.OfAsync(view);
        if (File.Exists(_path) && Picture.FromPng(await File.ReadAllBytesAsync(_path)).CompareWith(Picture.FromPng(actual)).Count == 0)
            return;
        await File.WriteAllBytesAsync(_path, actual);
    }

    /// <param name="view">The page to compare.</param>
    /// <param name="label">Names the folder for the images of a failure.</param>
    public async Task AssertMatchesAsync(TestPage view, string label)
    {
        Assert.True(File.Exists(_path), $"{name} has no baseline. Run the visual tests with {UpdateSetting}=1, and look at the new image.");
        var folder = FailureFolder(label);
        if (Directory.Exists(folder)) Directory.Delete(folder, recursive: true);

        var (expected, actual) = (await File.ReadAllBytesAsync(_path), await Screenshot.OfAsync(view));
        if (expected.AsSpan().SequenceEqual(actual)) return;
        var (count, drawing) = Picture.FromPng(expected).CompareWith(Picture.FromPng(actual));
        if (count == 0) return;

        Directory.CreateDirectory(folder);
        await File.WriteAllBytesAsync(Path.Combine(folder, "expected.png"), expected);
        await File.WriteAllBytesAsync(Path.Combine(folder, "actual.png"), actual);
        await File.WriteAllBytesAsync(Path.Combine(folder, "difference.png"), drawing.ToPng());
        Assert.Fail($"{count} pixels differ from the baseline {name}. See {folder}. If the change is meant, run the visual tests with {UpdateSetting}=1.");
    }
}
