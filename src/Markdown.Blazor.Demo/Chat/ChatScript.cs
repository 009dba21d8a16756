namespace MarkdownBlazor.Demo.Chat;

/// <summary>A question, and the answer that Content/Chat holds for it.</summary>
public sealed record ChatScript(string Question, string Answer)
{
    public static IReadOnlyList<ChatScript> All { get; } =
    [
        new("How does compound interest work?", Read("interest")),
        new("How do I stream an answer?", Read("streaming")),
    ];

    private static string Read(string name) => typeof(ChatScript).Assembly.ReadText($"Chat/{name}.md");
}
