using CsCheck;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Tests.Writing;

public sealed class RoundTripPropertyTests
{
    private const int Runs = 600;

    private static readonly string[] Lines =
    [
        "\n\n", "\n\n", "\n- ", "\n  ", "\n> ", "\n:::note\n", "\n:::\n", "\n|a|b|\n|-|-|\n|", "\n\n[^n]: ", "\n<card>\n", "\n</card>\n",
        "](/u)", "\n```\n", "\n$$\n",
    ];

    [Theory]
    [InlineData(1, "")]
    [InlineData(2, "Tables:Spans=true; LineBreaks:Enabled=true; InlineStyles:SingleTilde=Strikethrough; Security:Level=Strict")]
    public void A_generated_tree_reads_the_same_after_it_is_written(uint seed, string settings)
    {
        var processor = new MarkdownProcessor(RoundTrip.Options(settings));
        ForAll(TreeGenerator.Document, seed, nodes => RoundTrip.AssertHolds(processor.Process(nodes)));
    }

    [Theory]
    [InlineData(3, "")]
    [InlineData(4, "Preset=GitHub")]
    [InlineData(5, "Preset=CommonMark; Security:Level=Trusted")]
    public void A_generated_source_reads_the_same_after_it_is_written(uint seed, string settings)
    {
        var processor = new MarkdownProcessor(RoundTrip.Options(settings));

        // Left out: a heading's id lacks the name of an unhandled directive, and a block tag left open in a paragraph
        // puts formulas and spaces where no Markdown can.
        ForAll(TreeGenerator.Any([.. TreeGenerator.Syntax.Except([":x[y]", "<div>"]), .. Lines]).Array[1, 24], seed, parts =>
            RoundTrip.AssertHolds(processor.Parse(string.Concat(parts))));
    }

    /// <summary>CsCheck's own seed fixes only the first sample, so all of them are drawn from one seeded generator.</summary>
    private static void ForAll<T>(Gen<T> generator, uint seed, Action<T> check)
    {
        var (random, failures) = (new PCG(1, seed), new List<string>());
        for (var run = 0; run < Runs; run++)
        {
            var sample = generator.Generate(random, null, out _);
            if (Record.Exception(() => check(sample)) is { } failure)
                failures.Add(failure is Xunit.Sdk.XunitException ? failure.Message : failure.ToString());
        }

        Assert.True(
            failures.Count == 0,
            $"{failures.Count} of {Runs} failed. The shortest:\n\n{string.Join("\n\n", failures.OrderBy(message => message.Length).Take(5))}");
    }
}
