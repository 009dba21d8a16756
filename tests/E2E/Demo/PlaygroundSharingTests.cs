using System.Text;

namespace MarkdownBlazor.Tests.E2E.Demo;

public sealed class PlaygroundSharingTests(TestBrowser browser)
{
    [Fact]
    public async Task A_shared_link_carries_the_text_and_the_switches_to_another_reader()
    {
        await using var reader = await browser.OpenAsync(await ShareAsync("# Grüße 😀\n\n~~kept~~", "Preset", "CommonMark"));

        await Expect(reader.Editor()).ToHaveValueAsync("# Grüße 😀\n\n~~kept~~");
        await Expect(reader.Select("Preset")).ToHaveValueAsync("CommonMark");
        await Expect(reader.Locator("#preview p")).ToHaveTextAsync("~~kept~~");
        reader.AssertClean();
    }

    [Fact]
    public async Task A_shared_link_never_opens_as_Trusted()
    {
        await using var reader = await browser.OpenAsync(await ShareAsync("<form>Sign in</form>", "Security", "Trusted"));

        await Expect(reader.Locator("#preview")).ToHaveTextAsync("Sign in");
        await Expect(reader.Status()).ToContainTextAsync("opens as Safe");
        await Expect(reader.Locator("#preview form")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_link_that_was_cut_short_says_so_and_leaves_the_playground_working()
    {
        await using var page = await browser.OpenDemoAsync("playground#share=eJyrVipJrShRslJS");

        await Expect(page.Status()).ToContainTextAsync("damaged");
        await page.Editor().FillAsync("Still here");
        await Expect(page.Locator("#preview")).ToHaveTextAsync("Still here");
    }

    [Fact]
    public async Task The_text_is_still_there_after_a_visit_to_another_page()
    {
        await using var page = await browser.OpenDemoAsync("playground");
        await page.Editor().FillAsync("My draft");

        await page.Link("Manual").ClickAsync();
        await Expect(page.Editor()).ToHaveCountAsync(0);
        await page.Page.GoBackAsync();

        await Expect(page.Locator("#preview")).ToHaveTextAsync("My draft");
        page.AssertClean();
    }

    [Fact]
    public async Task A_file_opens_in_any_usual_encoding_and_a_binary_one_is_refused()
    {
        await using var page = await browser.OpenDemoAsync("playground");

        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode, Encoding.Latin1 })
        {
            await page.OpenFileAsync(
                "menu.md", [.. encoding.GetPreamble(), .. encoding.GetBytes($"# Café {encoding.WebName}\r\n\r\nText")]);
            await Expect(page.Locator("#preview h1")).ToHaveTextAsync($"Café {encoding.WebName}");
        }
        await page.OpenFileAsync("photo.md", [0x89, 0x50, 0x4E, 0x47, 0, 0, 0, 0x0D]);

        await Expect(page.Status()).ToHaveTextAsync("photo.md is not a text file.");
        await Expect(page.Locator("#preview h1")).ToContainTextAsync("Café");
    }

    private async Task<Uri> ShareAsync(string text, string select, string choice)
    {
        await using var author = await browser.OpenDemoAsync("playground");
        await author.Editor().FillAsync(text);
        await author.Select(select).SelectOptionAsync(choice);
        await author.Button("Share").ClickAsync();
        await Expect(author.Status()).ToHaveTextAsync("Link copied");
        return new(await author.Page.EvaluateAsync<string>("navigator.clipboard.readText()"));
    }
}
