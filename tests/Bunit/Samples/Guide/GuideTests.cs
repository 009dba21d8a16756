using System.Runtime.CompilerServices;
using Bunit;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.AI;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Tests.Samples.Guide;

/// <summary>Runs the samples of the README and of the manual's first pages.</summary>
public class GuideTests : BunitContext
{
    [Fact]
    public void The_readme_counter_counts()
    {
        var builder = this;

        // begin-snippet: readme-setup
        builder.Services.AddMarkdownBlazor(options => options.Components.Add<Counter>());
        // end-snippet

        var page = Render<ReadmePage>();
        page.Find("button").Click();
        page.Find(".md-view").InnerHtml.Unmarked()
            .MarkupMatches("<p>This is <strong>Markdown</strong>, and the counter is live.</p><button>Count: 1</button>");
    }

    [Fact]
    public void The_article_has_an_outline_and_a_task_to_tick()
    {
        var page = Render<ArticlePage>();
        page.Find("input").Change(true);
        page.Find("nav ol").MarkupMatches("""<ol><li><a href="/#to-pack">To pack</a></li></ol>""");
        Assert.EndsWith("- [x] Tent", page.FindComponent<MarkdownView>().Instance.Source, StringComparison.Ordinal);
    }

    [Fact]
    public void A_tree_is_parsed_without_a_view()
    {
        // begin-snippet: diagnostics-read
        MarkdownTree tree = new MarkdownProcessor().Parse("Look:\n\n<Chart />");
        string report = string.Join('\n', tree.Diagnostics);
        // end-snippet

        Assert.Equal("(3,1): warning MB010: No component is registered as 'Chart'.", report);
    }

    [Fact]
    public void Options_come_from_code_and_configuration()
    {
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.Configuration.AddInMemoryCollection([new("Markdown:LineBreaks:Enabled", "true")]);

        // begin-snippet: options-profiles
        builder.Services.AddMarkdownBlazor(options => options.Headings.Permalinks = true);
        builder.Services.AddMarkdownBlazor("comments", options =>
        {
            options.Preset = MarkdownPreset.GitHub;
            options.Security.Level = SecurityLevel.Strict;
        });
        // end-snippet

        // begin-snippet: options-configuration
        builder.Services.AddMarkdownBlazor().Configure<MarkdownOptions>(
            builder.Configuration.GetSection("Markdown"),
            binder => binder.ErrorOnUnknownConfiguration = true);
        // end-snippet

        using var services = builder.Services.BuildServiceProvider();
        Assert.Equal("<p>a<br>\n<mark>b</mark></p>\n", services.GetRequiredService<MarkdownProcessor>().Parse("a\n==b==").ToHtml());
        Assert.Equal("<p>a\n==b==</p>\n", services.GetRequiredKeyedService<MarkdownProcessor>("comments").Parse("a\n==b==").ToHtml());
    }

    [Fact]
    public void The_letter_has_its_values() =>
        Render<LetterPage>().Markup.Unmarked().MarkupMatches("""<div class="md-view"><p>Dear Ada,</p><button>Reply</button></div>""");

    [Fact]
    public void The_chat_shows_the_answer_and_keeps_it()
    {
        using var client = new ScriptedChat();
        Services.AddSingleton<IChatClient>(client).AddMarkdownBlazor("answers", options => options.Security.Level = SecurityLevel.Strict);
        var page = Render<ChatPage>();

        page.Find("button").Click();
        page.WaitForAssertion(
            () => page.Find(".md-view").MarkupMatches("""<div class="md-view"><p>The <strong>moon</strong>.</p></div>"""),
            TimeSpan.FromMinutes(1));
        page.Find("button").Click();

        page.WaitForAssertion(
            () => Assert.Equal(["Why are there tides?", "The **moon**.", "Why are there tides?"], client.LastAsked),
            TimeSpan.FromMinutes(1));
    }

    [Fact]
    public void The_ticket_plugin_links_and_reports()
    {
        var options = new MarkdownOptions();

        // begin-snippet: plugins-add
        options.Plugins.Add(new TicketLinks("/tickets/") { Before = ["directives"] });
        // end-snippet

        var tree = new MarkdownProcessor(options).Parse("See :ticket[12] and :ticket[soon].");
        Assert.Equal("<p>See <a href=\"/tickets/12\">#12</a> and soon.</p>\n", tree.ToHtml());
        Assert.Equal("(1,21): warning APP001: A ticket needs a number.", Assert.Single(tree.Diagnostics).ToString());
    }

    [Fact]
    public void A_run_has_a_plugin_of_its_own()
    {
        var processor = new MarkdownProcessor();

        // begin-snippet: plugins-run
        MarkdownOutput output = processor.From("# Done :)")
            .Use(new EmojiPlugin())
            .Disable("heading-ids")
            .To("html");
        // end-snippet

        Assert.Equal("<h1>Done 😃</h1>\n", output.Text);
    }

    private sealed class ScriptedChat : IChatClient
    {
        public string[] LastAsked { get; private set; } = [];

        public async IAsyncEnumerable<ChatResponseUpdate> GetStreamingResponseAsync(
            IEnumerable<ChatMessage> messages,
            ChatOptions? options = null,
            [EnumeratorCancellation] CancellationToken cancellationToken = default)
        {
            LastAsked = [.. messages.Select(message => message.Text)];
            foreach (var piece in new[] { "The **mo", "on**." })
            {
                await Task.Yield();
                yield return new(ChatRole.Assistant, piece);
            }
        }

        public Task<ChatResponse> GetResponseAsync(
            IEnumerable<ChatMessage> messages, ChatOptions? options = null, CancellationToken cancellationToken = default) =>
            GetStreamingResponseAsync(messages, options, cancellationToken).ToChatResponseAsync(cancellationToken);

        public object? GetService(Type serviceType, object? serviceKey = null) => null;

        public void Dispose()
        {
        }
    }
}
