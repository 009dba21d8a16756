namespace MarkdownBlazor.Tests;

/// <summary>An article amid the usual clutter.</summary>
internal static class SamplePage
{
    public const string Lead = "The tide comes in twice a day, and the harbour fills from the south, slowly at first, then all at once.";

    public static Uri Url { get; } = new("https://example.com/blog/tides.html");

    public static string With(string content = "", string head = "", int paragraphs = 6) => $"""
        <!doctype html>
        <html lang="en-GB">
        <head><title>How the tides fill a harbour | Coast Notes</title>{head}</head>
        <body>
        <nav><a href="/">Home</a> <a href="/about">About us</a></nav>
        <div class="SIDEBAR"><p>Subscribe to the newsletter, and get a free chart with your first issue.</p></div>
        <article>
        <h1>How the tides fill a harbour</h1>
        <p class="byline">By Ada Marsh</p>
        <p>{Lead}</p>
        {content}
        {string.Concat(Enumerable.Range(1, paragraphs).Select(i => $"<p>Paragraph {i} tells of boats, ropes, gulls and mud, and of what the water does to each of them.</p>"))}
        </article>
        <footer>All rights reserved.</footer>
        </body>
        </html>
        """;
}
