using BenchmarkDotNet.Attributes;

namespace MarkdownBlazor.Benchmarks;

/// <summary>A new view of a whole document, at the usual size and at ten times that.</summary>
public class FirstRender
{
    private string _text = "";

    [Params(20_000, 200_000)]
    public int Length { get; set; }

    [GlobalSetup]
    public void Setup() => _text = Texts.Make(Shape.Mixed, Length);

    [Benchmark(Baseline = true)]
    public void Markdig() => Circuit.ShowOnce(Contestant.Markdig, _text);

    [Benchmark]
    public void Sanitized() => Circuit.ShowOnce(Contestant.Sanitized, _text);

    [Benchmark]
    public void Radzen() => Circuit.ShowOnce(Contestant.Radzen, _text);

    [Benchmark]
    public void View() => Circuit.ShowOnce(Contestant.View, _text);
}
