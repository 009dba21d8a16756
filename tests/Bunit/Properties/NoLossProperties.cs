using CsCheck;

namespace MarkdownBlazor.Tests;

/// <summary>Text never vanishes: a word that is put anywhere in a document is in the result, or a diagnostic accounts for it.</summary>
public sealed class NoLossProperties
{
    private static readonly MarkdownOptions[] Options =
    [
        new(), new MarkdownOptions().WithSamples(), Settings.Bind("Preset=GitHub"), Settings.Bind("Preset=Chat"),
        Settings.Bind("RawHtml:Enabled=false"), Documents.Everything(0), Documents.Everything(6), Documents.Everything(4),
    ];

    private static readonly MarkdownProcessor[] Processors = Array.ConvertAll(Options, options => new MarkdownProcessor(options));

    private static readonly Gen<string> Mutated = Gen.Select(
        Gen.OneOf([.. CaseFile.All.Values.Select(item => item.Markdown).Where(text => text.Length < 400)]),
        Documents.Edit.Array[0, 3],
        (text, edits) => edits.Aggregate(text, (edited, edit) => edit.Apply(edited)));

    private static readonly Gen<(double At, bool IsSpaced)[]> Places = Gen.Select(Gen.Double.Unit, Gen.Bool).Array[1, 5];

    [Fact]
    public void No_word_of_a_generated_document_vanishes() => Check(Documents.Any);

    [Fact]
    public void No_word_of_a_mutated_case_vanishes() => Check(Mutated);

    [Theory]
    [InlineData("a <!-- word -->", false)]
    [InlineData("[label]: /a \"word\"", false)]
    [InlineData("[^unused]: a\n    word", false)]
    [InlineData("a word", true)]
    [InlineData("<!-- a --> word\n\n[label]: /a", true)]
    public void The_check_notices_a_word_that_a_plugin_drops(string text, bool isLost)
    {
        var options = new MarkdownOptions();
        options.Plugins.Add(new Dropper());

        Assert.Equal(isLost, LostWords.IsLost(new MarkdownProcessor(options).Parse(text), text, "word"));
    }

    private static void Check(Gen<string> documents) =>
        Gen.Select(documents, Places, Gen.Int[0, Options.Length - 1]).Check(1_500, sample =>
        {
            var (text, places, choice) = sample;
            var marked = LostWords.Mark(text, places);
            var lost = LostWords.Find(Processors[choice].Parse(marked), marked);
            Assert.True(lost is null, $"With options {choice}, {lost} vanishes from {Invariants.Literal(marked)}");
        });

    private sealed class Dropper() : MarkdownPlugin("dropper", PluginStage.Finalize, PluginScope.Block)
    {
        public override System.Collections.Immutable.ImmutableArray<MarkdownNode> Transform(
            System.Collections.Immutable.ImmutableArray<MarkdownNode> nodes, PluginContext context) => [];
    }
}
