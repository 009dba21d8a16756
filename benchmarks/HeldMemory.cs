using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Benchmarks;

/// <summary>
/// What stays on the heap while views are mounted, their sources included. BenchmarkDotNet only counts what is allocated.
/// </summary>
internal static class HeldMemory
{
    private const int Length = 20_000, Views = 100, ViewsOfOneTree = 1_000, StepLength = 64;

    private static readonly string Text = Texts.Make(Shape.Mixed, Length);

    public static void Report(TextWriter output)
    {
        var markdig = PerView(Views, () => Mount(Contestant.Markdig));
        output.WriteLine("| A mounted view of 20 KB | KB | Ratio |\n|---|--:|--:|");
        Row("Markdig", markdig);
        Row("With HtmlSanitizer", PerView(Views, () => Mount(Contestant.Sanitized)));
        Row("RadzenMarkdown", PerView(Views, () => Mount(Contestant.Radzen)));
        Row("MarkdownView", PerView(Views, () => Mount(Contestant.View)));
        Row("MarkdownView, after a stream", PerView(Views, MountByStream));

        var tree = new MarkdownProcessor().Parse(Text);
        Row("MarkdownView, one of 1,000 on a Tree", PerView(ViewsOfOneTree, () => Mount(tree)));

        void Row(string name, double bytes) =>
            output.WriteLine(FormattableString.Invariant($"| {name} | {bytes / 1e3:F0} | {bytes / markdig:F2} |"));
    }

    /// <summary>The first view fills caches that all share, so it does not count.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static double PerView(int count, Func<Circuit> mount)
    {
        using var first = mount();
        var circuits = new Circuit[count];
        var before = GC.GetTotalMemory(forceFullCollection: true);
        for (var i = 0; i < count; i++) circuits[i] = mount();
        var after = GC.GetTotalMemory(forceFullCollection: true);

        // They are not disposed: their frames would go to a pool, and spare the next measurement its own.
        GC.KeepAlive(circuits);
        return (double)(after - before) / count;
    }

    private static Circuit Mount(Contestant contestant)
    {
        var circuit = new Circuit(contestant);
        circuit.Show(new string(Text.AsSpan()));
        return circuit;
    }

    private static Circuit Mount(MarkdownTree tree)
    {
        var circuit = new Circuit(Contestant.View);
        circuit.Show(tree);
        return circuit;
    }

    private static Circuit MountByStream()
    {
        var circuit = new Circuit(Contestant.View);
        for (var end = StepLength; end < Length; end += StepLength) circuit.Show(Text[..end], isStreaming: true);
        circuit.Show(new string(Text.AsSpan()));
        return circuit;
    }
}
