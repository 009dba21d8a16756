using BenchmarkDotNet.Attributes;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace MarkdownBlazor.Benchmarks;

/// <summary>The mean step of a 2 KB answer under the chat preset, alone and after 500 finished ones with citations.</summary>
public class Conversation
{
    private const int Steps = 128, StepLength = 16, Finished = 500;

    private static readonly MarkdownOptions Options = new() { Preset = MarkdownPreset.Chat };
    private static readonly Citation[] Sources = [new("Tides", "https://sea.example/tides", "Twice a day.")];
    private static readonly string Answer = Texts.Make(Shape.Mixed, Steps * StepLength);
    private static readonly string[] Prefixes = [.. Enumerable.Range(1, Steps).Select(step => Answer[..(step * StepLength)])];

    private readonly HtmlRenderer _renderer = new(new ServiceCollection().BuildServiceProvider(), NullLoggerFactory.Instance);
    private Page _alone = null!;
    private Page _long = null!;

    [GlobalSetup]
    public async Task SetupAsync()
    {
        _alone = await OpenAsync(0);
        _long = await OpenAsync(Finished);
    }

    [GlobalCleanup]
    public void Cleanup() => _renderer.Dispose();

    [Benchmark(Baseline = true, OperationsPerInvoke = Steps)]
    public Task Alone() => StreamAsync(_alone, rendersPage: false);

    /// <summary>Only the growing view renders, as with a <c>Stream</c> or a component for each answer.</summary>
    [Benchmark(OperationsPerInvoke = Steps)]
    public Task After500() => StreamAsync(_long, rendersPage: false);

    /// <summary>The page hands all its views their parameters again at each step.</summary>
    [Benchmark(OperationsPerInvoke = Steps)]
    public Task After500WithPageRenders() => StreamAsync(_long, rendersPage: true);

    private Task StreamAsync(Page page, bool rendersPage) => _renderer.Dispatcher.InvokeAsync(() =>
    {
        foreach (var prefix in Prefixes)
        {
            page.Growing!.Show(prefix);
            if (rendersPage) page.Render();
        }
    });

    private async Task<Page> OpenAsync(int answers)
    {
        var opened = new List<Page>();
        var parameters = new Dictionary<string, object?> { [nameof(Page.Answers)] = answers, [nameof(Page.Opened)] = opened };
        await _renderer.Dispatcher.InvokeAsync(() => _renderer.RenderComponentAsync<Page>(ParameterView.FromDictionary(parameters)));
        return opened[0];
    }

    private static void AddView(RenderTreeBuilder builder, string source, bool isStreaming)
    {
        builder.OpenComponent<MarkdownView>(0);
        builder.AddComponentParameter(1, nameof(MarkdownView.Source), source);
        builder.AddComponentParameter(2, nameof(MarkdownView.Streaming), isStreaming);
        builder.AddComponentParameter(3, nameof(MarkdownView.Options), Options);
        builder.AddComponentParameter(4, nameof(MarkdownView.Citations), Sources);
        builder.CloseComponent();
    }

    private sealed class Page : ComponentBase
    {
        [Parameter]
        public int Answers { get; set; }

        [Parameter]
        public List<Page> Opened { get; set; } = [];

        public GrowingAnswer? Growing { get; private set; }

        public void Render() => StateHasChanged();

        protected override void OnInitialized() => Opened.Add(this);

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            for (var i = 0; i < Answers; i++) AddView(builder, Answer, isStreaming: false);
            builder.OpenComponent<GrowingAnswer>(5);
            builder.AddComponentReferenceCapture(6, answer => Growing = (GrowingAnswer)answer);
            builder.CloseComponent();
        }
    }

    private sealed class GrowingAnswer : ComponentBase
    {
        private string _text = "";

        public void Show(string text)
        {
            _text = text;
            StateHasChanged();
        }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => AddView(builder, _text, isStreaming: true);
    }
}
