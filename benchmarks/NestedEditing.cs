using BenchmarkDotNet.Attributes;

namespace MarkdownBlazor.Benchmarks;

/// <summary>One character typed into the middle of a container, or deleted again, when that is ten times as long.</summary>
public class NestedEditing
{
    private Typist _short = null!, _long = null!;

    [Params(Shape.Mixed, Shape.InComponent, Shape.InDetails, Shape.InListItem)]
    public Shape Shape { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _short = new(Texts.Make(Shape, 20_000));
        _long = new(Texts.Make(Shape, 200_000));
    }

    [Benchmark(Baseline = true)]
    public void In20KB() => _short.Type();

    [Benchmark]
    public void In200KB() => _long.Type();

    private sealed class Typist(string text)
    {
        private readonly string[] _versions = [text, text.Insert(text.IndexOf(".\n", text.Length / 2, StringComparison.Ordinal), "x")];
        private readonly Circuit _circuit = new(Contestant.View, Texts.WithPanel());
        private int _edits;

        public void Type() => _circuit.Show(_versions[_edits++ % 2]);
    }
}
