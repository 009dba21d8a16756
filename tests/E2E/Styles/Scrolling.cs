namespace MarkdownBlazor.Tests.E2E;

internal static class Scrolling
{
    public static Task<bool> IsWiderThanItsWindowAsync(this TestPage page) =>
        page.Page.EvaluateAsync<bool>("document.documentElement.scrollWidth > document.documentElement.clientWidth");

    /// <summary>Holds the key down as a reader would: a press is lost if the box has not been painted in its new place yet.</summary>
    public static async Task AssertScrollsByKeyAsync(this ILocator box, string key)
    {
        const string HasMovedAfterAFrame = "box => new Promise(done => requestAnimationFrame(() => done(box.scrollLeft !== 0)))";
        for (var presses = 0; presses < 100; presses++)
        {
            await box.PressAsync(key);
            if (await box.EvaluateAsync<bool>(HasMovedAfterAFrame)) return;
        }
        Assert.Fail($"{box} does not scroll with {key}.");
    }
}
