using BenchmarkDotNet.Attributes;

namespace MarkdownBlazor.Benchmarks;

/// <summary>Parsing 10,000 lines with 1,000 masked regions.</summary>
public class Masking
{
    private readonly string _text = Texts.WithMasks(10_000);
    private readonly MarkdownProcessor _off = new(), _on = new(new() { Mask = { Enabled = true } });

    [Benchmark(Baseline = true)]
    public MarkdownTree Off() => _off.Parse(_text);

    [Benchmark]
    public MarkdownTree On() => _on.Parse(_text);
}
