namespace MarkdownBlazor.Tests.E2E;

/// <summary>What the tests of the extras share. Locators look into shadow roots, so a selector reaches what an element drew.</summary>
internal static class ExtrasPage
{
    public const string AssetPath = "_content/Markdown.Blazor.Extras/";

    public static Scenario With(string source) => new(source) { Setups = [nameof(AllExtras)] };

    public static string Fence(string info, string code) => $"```{info}\n{code}\n```\n\n";

    /// <summary>The same server under another name, which makes it another origin.</summary>
    public static string OtherOrigin(this TestPage page) => $"http://localhost:{new Uri(page.Page.Url).Port}";

    /// <summary>The package's files that the page has asked for, without folders or fingerprints.</summary>
    public static string[] LoadedFiles(this TestPage page) =>
    [
        .. page.Requests.Where(url =>
            url.Contains(AssetPath, StringComparison.Ordinal) && !url.EndsWith(".lib.module.js", StringComparison.Ordinal))
            .Select(url => Path.GetFileName(url).Split('.'))
            .Select(parts => $"{parts[0]}.{parts[^1]}")
            .Distinct()
            .Order(StringComparer.Ordinal),
    ];
}
