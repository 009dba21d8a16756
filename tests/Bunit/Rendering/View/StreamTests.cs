using System.Runtime.CompilerServices;
using System.Threading.Channels;
using Bunit;
using MarkdownBlazor.Tests.Widgets;

namespace MarkdownBlazor.Tests;

public class StreamTests : ViewContext
{
    private readonly Channel<string> _pieces = Channel.CreateUnbounded<string>();
    private readonly TaskCompletionSource<StreamResult> _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly TaskCompletionSource<bool> _leftCancelled = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private readonly List<string> _shown = [];
    private int _reads;

    [Fact]
    public async Task Text_shows_as_it_arrives_and_the_end_is_reported_with_all_of_it()
    {
        var view = Start();
        Send(view, "a **b", "<p>a <strong>b</strong></p>");
        Assert.Contains("md-streaming", view.Root().ClassList);
        Send(view, "c", "<p>a <strong>bc</strong></p>");
        view.Render();

        _pieces.Writer.Complete();

        Assert.Equal(new("a **bc", null), await Within(_ended.Task));
        view.WaitForAssertion(() => view.MarkupMatches("""<div class="md-view"><p>a **bc</p></div>"""), Patience);
        Assert.Equal(1, _reads);
    }

    [Fact]
    public async Task Fast_pieces_are_merged_in_order()
    {
        var pieces = Enumerable.Range(0, 5_000).Select(number => $"w{number} ").ToList();
        Start(pieces.ToAsyncEnumerable());

        Assert.Equal(string.Concat(pieces), (await Within(_ended.Task)).Text);
        Assert.Equal(string.Concat(pieces).TrimEnd(), _shown[^1]);
        Assert.InRange(_shown.Count, 2, pieces.Count / 10);
        Assert.All(_shown.Zip(_shown.Skip(1)), step => Assert.StartsWith(step.First.TrimEnd(), step.Second, StringComparison.Ordinal));
    }

    [Fact]
    public async Task A_failure_keeps_the_text_so_far()
    {
        var failure = new IOException();
        var view = Start();
        _pieces.Writer.TryWrite("a");
        _pieces.Writer.TryWrite("b");
        _pieces.Writer.Complete(failure);

        Assert.Equal(new("ab", failure), await Within(_ended.Task));
        view.WaitForAssertion(() => view.MarkupMatches("""<div class="md-view"><p>ab</p></div>"""), Patience);
        Assert.Same(failure, Assert.Single(Log.Entries).Exception);
    }

    [Fact]
    public async Task A_stream_that_the_app_stops_is_reported_but_not_logged()
    {
        Send(Start(), "a", "<p>a</p>");
        _pieces.Writer.Complete(new OperationCanceledException());

        var result = await Within(_ended.Task);
        Assert.Equal("a", result.Text);
        Assert.IsType<OperationCanceledException>(result.Error, exactMatch: false);
        Assert.Empty(Log.Entries);
    }

    [Theory]
    [InlineData(typeof(OperationCanceledException))]
    [InlineData(typeof(IOException))]
    public async Task A_stream_that_is_cut_off_keeps_its_repaired_end_also_in_history(Type failure)
    {
        const string Page = """<div class="md-view"><p>See <strong>the guide</strong></p></div>""";
        var view = Start();
        _pieces.Writer.TryWrite("See **[the guide](https://exa");
        _pieces.Writer.Complete((Exception)Activator.CreateInstance(failure)!);

        var result = await Within(_ended.Task);

        view.WaitForAssertion(() => view.MarkupMatches(Page), Patience);
        Show(result.Text, stored => stored.Add(v => v.Truncated, result.IsTruncated)).MarkupMatches(Page);
    }

    [Fact]
    public void A_component_learns_that_it_was_cut_off_and_the_mistakes_are_logged_then()
    {
        Options.Components.Add("job", call => builder => builder.AddContent(0, call.IsTruncated ? "stopped" : "working"));
        var view = Show("::oops\n\n<job>\nx", view => view.Add(v => v.Streaming, true));
        view.Shows("<p>::oops</p>working");
        Assert.Empty(Log.Entries);

        view.Render(parameters => parameters.Add(v => v.Truncated, true));

        view.Shows("<p>::oops</p>stopped");
        Assert.Single(Log.Entries);
    }

    [Fact]
    public async Task A_stream_past_the_length_limit_fails_and_keeps_what_fitted()
    {
        Options.Limits.MaxLength = 5;
        var view = Start(Enumerable.Repeat("ab", int.MaxValue).ToAsyncEnumerable());

        var result = await Within(_ended.Task);
        Assert.Equal("abab", result.Text);
        Assert.Contains("Limits:MaxLength", result.Error!.Message, StringComparison.Ordinal);
        view.WaitForAssertion(() => view.Shows("<p>abab</p>"), Patience);
    }

    [Fact]
    public async Task Disposal_cancels_the_stream()
    {
        Send(Start(), "a", "<p>a</p>");

        await DisposeComponentsAsync();

        Assert.True(await Within(_leftCancelled.Task));
        Assert.False(_ended.Task.IsCompleted);
        Assert.Empty(Log.Entries);
    }

    [Fact]
    public async Task A_new_stream_cancels_the_old_one_and_starts_afresh()
    {
        var view = Start();
        Send(view, "old", "<p>old</p>");

        view.Render(parameters => parameters.Add(v => v.Stream, new[] { "new" }.ToAsyncEnumerable()));

        Assert.True(await Within(_leftCancelled.Task));
        Assert.Equal(new("new", null), await Within(_ended.Task));
        view.WaitForAssertion(() => view.Shows("<p>new</p>"), Patience);
    }

    [Fact]
    public async Task A_component_keeps_its_state_when_the_finished_text_becomes_the_source()
    {
        Options.Components.Add<Clicker>();
        var view = Start();
        Send(view, "<Clicker />\n\na", "<button>Clicks 0</button><p>a</p>");
        await view.Find("button").ClickAsync(new());
        _pieces.Writer.Complete();
        var text = (await Within(_ended.Task)).Text;

        view.Render(parameters => parameters.Add(v => v.Stream, null).Add(v => v.Source, text));

        view.Shows("<button>Clicks 1</button><p>a</p>");
    }

    private static Task<T> Within<T>(Task<T> task) => task.WaitAsync(Patience, Xunit.TestContext.Current.CancellationToken);

    private IRenderedComponent<MarkdownView> Start(IAsyncEnumerable<string>? stream = null) => Show(null, view => view
        .Add(v => v.Stream, stream ?? Read(CancellationToken.None))
        .Add(v => v.OnStreamEnded, _ended.SetResult)
        .Add(v => v.OnParsed, tree => _shown.Add(tree.Children.GetText())));

    private void Send(IRenderedComponent<MarkdownView> view, string piece, string html)
    {
        _pieces.Writer.TryWrite(piece);
        view.WaitForAssertion(() => view.Shows(html), Patience);
    }

    private async IAsyncEnumerable<string> Read([EnumeratorCancellation] CancellationToken token = default)
    {
        _reads++;
        try
        {
            await foreach (var piece in _pieces.Reader.ReadAllAsync(token)) yield return piece;
        }
        finally
        {
            _leftCancelled.SetResult(token.IsCancellationRequested);
        }
    }
}
