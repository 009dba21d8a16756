using BenchmarkDotNet.Attributes;

namespace MarkdownBlazor.Benchmarks;

/// <summary>Text that is quadratic for a careless parser, at one size and at ten times that. Both ratios should be near 10.</summary>
public class Scaling
{
    private readonly MarkdownProcessor _processor = new();
    private string _small = "", _large = "";

    [Params("# Same\n\n", "[a]: /u\n", "*a* b\n", "[a](", "| a | b |\n|-|-|\n", ":a[b {.c $d ", "<b>a</b> <c ")]
    public string Unit { get; set; } = "";

    [GlobalSetup]
    public void Setup() => (_small, _large) = (Repeat(20_000), Repeat(200_000));

    [Benchmark(Baseline = true)]
    public MarkdownTree Once() => _processor.Parse(_small);

    [Benchmark]
    public MarkdownTree TenTimes() => _processor.Parse(_large);

    private string Repeat(int length) => string.Concat(Enumerable.Repeat(Unit, length / Unit.Length));
}
