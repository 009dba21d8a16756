using BenchmarkDotNet.Attributes;

namespace MarkdownBlazor.Benchmarks;

/// <summary>200 KB with a placeholder in each of its sections' headings, and one more in the middle whose value changes.</summary>
public class DataChange
{
    private const int MostBytes = 500;

    private readonly Dictionary<string, object?> _data = new() { ["name"] = "Ada", ["total"] = 0 };
    private string _text = "";
    private Circuit _circuit = null!;
    private int _changes;

    [GlobalSetup]
    public void Setup()
    {
        _text = Texts.Make(Shape.Mixed, 200_000).Replace("## Part", "## {$name}'s part", StringComparison.Ordinal);
        _text = _text.Insert(_text.IndexOf(".\n\n", 100_000, StringComparison.Ordinal), " {$total:N0}");
        _circuit = Mount();

        var bytes = _circuit.Weigh(OneValue);
        Console.WriteLine($"// One value sends {bytes} bytes.");
        if (bytes is 0 or >= MostBytes) throw new InvalidOperationException($"One value sends {bytes} bytes.");
    }

    [Benchmark(Baseline = true)]
    public void FirstRender() => Mount().Dispose();

    [Benchmark]
    public void OneValue()
    {
        _data["total"] = ++_changes;
        _circuit.Show(_text);
    }

    private Circuit Mount()
    {
        var circuit = new Circuit(Contestant.View).With(nameof(MarkdownView.Data), _data);
        circuit.Show(_text);
        return circuit;
    }
}

/// <summary>A table that a loop fills, at two sizes.</summary>
public class DataLoop
{
    private const string Text = ":::each[$rows]{as=row key=id}\n| Item | Price |\n|---|--:|\n| {$row.name} | {$row.price:F2} |\n:::";

    private readonly Dictionary<string, object?> _data = [];
    private Row[] _rows = [];
    private Circuit _circuit = null!;

    [Params(1_000, 10_000)]
    public int Rows { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        _data["rows"] = _rows = [.. Enumerable.Range(0, Rows).Select(id => new Row(id, $"Item {id}", id))];
        _circuit = Mount();
        Console.WriteLine($"// One row sends {_circuit.Weigh(OneRow)} bytes.");
    }

    [Benchmark(Baseline = true)]
    public void FirstRender() => Mount().Dispose();

    [Benchmark]
    public void OneRow()
    {
        _rows[Rows / 2] = _rows[Rows / 2] with { Price = _rows[Rows / 2].Price + 1 };
        _circuit.Show(Text);
    }

    private Circuit Mount()
    {
        var circuit = new Circuit(Contestant.View).With(nameof(MarkdownView.Data), _data);
        circuit.Show(Text);
        return circuit;
    }

    private sealed record Row(int Id, string Name, decimal Price);
}

/// <summary>What 200 KB with no placeholder pays for the feature.</summary>
public class DataUnused
{
    private readonly string _text = Texts.Make(Shape.Mixed, 200_000);
    private readonly MarkdownOptions _on = new();
    private readonly MarkdownOptions _off = new() { Data = { Enabled = false } };

    [Benchmark(Baseline = true)]
    public void Off() => Circuit.ShowOnce(Contestant.View, _text, _off);

    [Benchmark]
    public void On() => Circuit.ShowOnce(Contestant.View, _text, _on);
}
