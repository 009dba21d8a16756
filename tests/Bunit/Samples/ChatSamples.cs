using MarkdownBlazor.Tests.Widgets;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests;

public sealed class ChatSamples
{
    private readonly MarkdownProcessor _processor = Register(new ServiceCollection());

    [Fact]
    public void An_answer_cites_by_number_and_by_range()
    {
        var processor = _processor;
        // begin-snippet: chat-citations
        Citation[] sources =
        [
            new("Tide tables", "https://sea.example/tides", "High water comes twice a day."),
            new("The moon", "https://sky.example/moon") { Ranges = [new(0, 23)] },
        ];
        var tree = processor.ParseAnswer("The moon pulls the sea. It rises twice a day [1].", citations: sources);
        // end-snippet

        Assert.Equal("The moon pulls the sea.[2] It rises twice a day [1].\n", tree.ToMarkdown());
        Assert.Equal(tree.ToHtml(), processor.From(tree.ToJson(), "json").ToTree().ToHtml());
    }

    [Fact]
    public void A_mistake_goes_back_to_the_model()
    {
        var processor = _processor;
        var answer = "<NeedsName />";
        List<ChatMessage> history = [];
        // begin-snippet: chat-correction
        if (processor.Parse(answer).ToCorrectionPrompt() is { } correction) history.Add(new(ChatRole.User, correction));
        // end-snippet

        Assert.Contains("needs the parameter 'Name'", Assert.Single(history).Text, StringComparison.Ordinal);
    }

    private static MarkdownProcessor Register(IServiceCollection services)
    {
        // begin-snippet: chat-preset
        services.AddMarkdownBlazor(options => options.Preset = MarkdownPreset.Chat);
        // end-snippet
        services.AddMarkdownBlazor(options => options.Components.Add<NeedsName>());
        return services.BuildServiceProvider().GetRequiredService<MarkdownProcessor>();
    }
}
