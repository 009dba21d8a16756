using CsCheck;

namespace MarkdownBlazor.Tests;

public sealed class SafetyProperties
{
    private static readonly MarkdownOptions[] Options =
    [
        .. Enumerable.Range(0, 12).Select(Documents.Everything),
        new(),
        Settings.Bind("Preset=GitHub"),
        Settings.Bind("Preset=CommonMark"),
        Settings.Bind("RawHtml:Enabled=false"),
    ];

    [Fact]
    public void Any_document_is_harmless_and_reads_in_a_browser_as_its_tree() =>
        Gen.Select(Documents.Any, Gen.OneOf(Options)).Check(1500, sample => Invariants.IsSafeAndWellFormed(sample.Item1, sample.Item2));

    [Fact]
    public void Many_threads_share_a_processor_and_a_tree()
    {
        var processor = new MarkdownProcessor(Documents.Everything(1));
        Documents.Any.Array[20].Select(parts => string.Join("\n\n", parts).Replace("!encrypt", "")).Check(5, text =>
        {
            var (alone, shared) = (Read(processor.Parse(text)), processor.Parse(text));
            Parallel.For(0, 16, new() { MaxDegreeOfParallelism = 8 }, i =>
                Assert.Equal(alone, Read(i % 2 == 0 ? shared : processor.Parse(text))));
        });

        static string Read(MarkdownTree tree)
        {
            using var view = new LiveView().With(nameof(MarkdownView.Tree), tree);
            return $"{view.Show(null).Html}{tree.ToHtml()}{string.Concat(tree.Diagnostics)}{string.Concat(tree.Outline)}";
        }
    }
}
