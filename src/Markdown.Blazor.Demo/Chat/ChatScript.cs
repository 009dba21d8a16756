namespace MarkdownBlazor.Demo.Chat;

/// <summary>A question, the answer that Content/Chat holds for it, and the sources that it cites.</summary>
public sealed record ChatScript(string Question, string Answer, params Citation[] Citations)
{
    public static IReadOnlyList<ChatScript> All { get; } =
    [
        new("How does compound interest work?", Read("interest")),
        new("How do I stream an answer?", Read("streaming")),
        new(
            "Why are there tides?",
            Read("tides"),
            new("Tidal force", "https://en.wikipedia.org/wiki/Tidal_force", "A scripted excerpt: gravity weakens with distance."),
            new("Tidal range", "https://en.wikipedia.org/wiki/Tidal_range", "A scripted excerpt: the height from low to high water.")),
        new("Can I book a table?", Read("booking")),
        new("Can you be sloppy?", Read("slips")),
    ];

    private static string Read(string name) => typeof(ChatScript).Assembly.ReadText($"Chat/{name}.md");
}
