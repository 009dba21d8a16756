using System.Globalization;
using System.Threading.Channels;
using Bunit;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;

namespace MarkdownBlazor.Tests;

public sealed class PacingTests : ViewContext
{
    private readonly CountingClock _clock = new();
    private readonly List<string> _shown = [];

    public PacingTests() => Services.AddSingleton<TimeProvider>(_clock);

    [Fact]
    public void Bursts_show_at_an_even_rate_and_at_most_half_a_second_late()
    {
        var view = Start();
        for (var burst = 1; burst <= 10; burst++)
        {
            view.Edit(new('a', burst * 120));
            Pass(250);
            Assert.InRange(_shown[^1].Length, (burst - 1) * 120, (burst * 120) - 1);
        }

        var steps = _shown.Zip(_shown.Skip(1), (before, after) => after.Length - before.Length).Skip(25);
        Assert.All(steps, step => Assert.InRange(step, 12, 20));
    }

    [Fact]
    public void Many_changes_cause_about_thirty_renders_a_second()
    {
        var view = Start();
        var before = view.RenderCount;
        for (var length = 1; length <= 500; length++)
        {
            view.Edit(new('a', length));
            Pass(2);
        }

        Assert.InRange(view.RenderCount - before, 25, 31);
    }

    [Fact]
    public void The_end_catches_up_promptly_and_only_then_loses_its_caret()
    {
        var view = Start();
        view.Render(parameters => parameters.Add(v => v.Source, $"**{new string('a', 500)}**").Add(v => v.Streaming, false));
        Pass(70);
        Assert.InRange(view.Find(".md-streaming strong").TextContent.Length, 100, 400);

        Pass(70);

        Assert.Equal(500, view.Find(".md-view:not(.md-streaming) strong").TextContent.Length);
    }

    [Fact]
    public async Task A_timer_exists_only_while_the_text_is_behind()
    {
        var view = Start();
        Assert.Equal(0, _clock.Timers);
        view.Edit("High tide is at six.");
        Assert.Equal(1, _clock.Timers);
        Pass(500);
        Assert.Equal(0, _clock.Timers);

        view.Edit("High tide is at six. Low tide is at noon.");
        await DisposeComponentsAsync();

        Assert.Equal(0, _clock.Timers);
    }

    [Fact]
    public void No_grapheme_is_cut_also_after_a_piece_that_ended_inside_one()
    {
        var text = string.Concat(Enumerable.Repeat("🇩🇪🇫🇷👩‍👩‍👧‍👦e\u0301한", 6));
        var view = Start();
        view.Edit(text[..2]);
        Pass(500);
        _shown.Clear();

        view.Edit(text);
        Pass(500);

        int[] boundaries = [.. StringInfo.ParseCombiningCharacters(text), text.Length];
        Assert.InRange(_shown.Count, 10, 15);
        Assert.All(_shown, shown => Assert.Contains(shown.Length, boundaries));
    }

    [Fact]
    public void Stopping_and_replacing_show_at_once()
    {
        var view = Start();
        view.Edit("One answer");
        view.Edit("Another");
        view.Shows("<p>Another</p>");

        view.Render(parameters => parameters.Add(v => v.Source, "Another **one").Add(v => v.Truncated, true));

        view.MarkupMatches("""<div class="md-view"><p>Another <strong>one</strong></p></div>""");
        Assert.Equal(0, _clock.Timers);
    }

    [Fact]
    public void Reduced_motion_turns_it_off()
    {
        JSInterop.SetupModule("./_content/Markdown.Blazor/motion.js").Setup<bool>("isReduced").SetResult(true);
        var view = Start();

        view.Edit("High tide is at six.");

        view.Shows("<p>High tide is at six.</p>");
    }

    [Fact]
    public async Task A_stream_is_paced_too()
    {
        var pieces = Channel.CreateUnbounded<string>();
        var view = Show(null, view => view.Add(v => v.Stream, pieces.Reader.ReadAllAsync()).Add(v => v.Paced, true));
        pieces.Writer.TryWrite(new('a', 450));
        Assert.True(SpinWait.SpinUntil(() => _clock.Timers == 2, Patience));

        await view.InvokeAsync(() => Pass(200));
        Assert.InRange(view.Root().TextContent.Length, 180, 220);
        await view.InvokeAsync(() => Pass(300));
        Assert.Equal(450, view.Root().TextContent.Length);
    }

    [Fact]
    public async Task A_static_page_gets_the_whole_stream()
    {
        await using var renderer = new HtmlRenderer(new ServiceCollection().BuildServiceProvider(), NullLoggerFactory.Instance);
        var parameters = new Dictionary<string, object?> { ["Stream"] = Enumerable.Repeat("ab", 2).ToAsyncEnumerable(), ["Paced"] = true };

        var html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<MarkdownView>(ParameterView.FromDictionary(parameters))).ToHtmlString());

        html.MarkupMatches("""<div class="md-view"><p>abab</p></div>""");
    }

    private IRenderedComponent<MarkdownView> Start() => Show("", view => view
        .Add(v => v.Streaming, true)
        .Add(v => v.Paced, true)
        .Add(v => v.OnParsed, tree => _shown.Add(tree.Children.GetText())));

    private void Pass(int milliseconds)
    {
        for (var i = 0; i < milliseconds; i++) _clock.Advance(TimeSpan.FromMilliseconds(1));
    }

    private sealed class CountingClock : FakeTimeProvider
    {
        private int _timers;

        public int Timers => _timers;

        public override ITimer CreateTimer(TimerCallback callback, object? state, TimeSpan dueTime, TimeSpan period)
        {
            var timer = new CountedTimer(this, base.CreateTimer(callback, state, dueTime, period));
            Interlocked.Increment(ref _timers);
            return timer;
        }

        private sealed class CountedTimer(CountingClock clock, ITimer timer) : ITimer
        {
            public bool Change(TimeSpan dueTime, TimeSpan period) => timer.Change(dueTime, period);

            public void Dispose()
            {
                timer.Dispose();
                Interlocked.Decrement(ref clock._timers);
            }

            public ValueTask DisposeAsync() => throw new NotSupportedException();
        }
    }
}
