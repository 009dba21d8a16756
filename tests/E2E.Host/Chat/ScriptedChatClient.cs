using System.Runtime.CompilerServices;
using Microsoft.Extensions.AI;

namespace MarkdownBlazor.Tests.Host.Chat;

/// <summary>Plays fixed answers, chosen by the question. It calls no model.</summary>
public sealed class ScriptedChatClient : IChatClient
{
    private const string Cited = "The **moon** pulls the sea.";

    public async IAsyncEnumerable<ChatResponseUpdate> GetStreamingResponseAsync(
        IEnumerable<ChatMessage> messages,
        ChatOptions? options = null,
        [EnumeratorCancellation] CancellationToken cancellationToken = default)
    {
        var history = messages.ToList();
        yield return new(ChatRole.Assistant, [new TextReasoningContent($"I was sent {history.Count} messages, ")]);
        await Task.Delay(100, cancellationToken);
        yield return new(ChatRole.Assistant, [new TextReasoningContent("and a *counter* may help.")]);

        if (history[^1].Text == "stall")
        {
            yield return new(ChatRole.Assistant, "Read **the [tide table](https://sea.exa");
            await Task.Delay(Timeout.Infinite, cancellationToken);
        }

        yield return new(ChatRole.Assistant, $"{Cited} It does so twice a day [2].\n\n<Counter />\n");
        CitationAnnotation[] sources =
        [
            new()
            {
                Title = "The moon",
                Url = new("https://sky.example/moon"),
                Snippet = "Its pull raises two bulges of water.",
                AnnotatedRegions = [new TextSpanAnnotatedRegion { StartIndex = 0, EndIndex = Cited.Length }],
            },
            new() { Title = "Tide table", Url = new("https://sea.example/tides") },
        ];
        yield return new(ChatRole.Assistant, [new AIContent { Annotations = [.. sources] }]) { FinishReason = ChatFinishReason.Stop };
    }

    public Task<ChatResponse> GetResponseAsync(
        IEnumerable<ChatMessage> messages, ChatOptions? options = null, CancellationToken cancellationToken = default) =>
        GetStreamingResponseAsync(messages, options, cancellationToken).ToChatResponseAsync(cancellationToken);

    public object? GetService(Type serviceType, object? serviceKey = null) => null;

    public void Dispose()
    {
    }
}
