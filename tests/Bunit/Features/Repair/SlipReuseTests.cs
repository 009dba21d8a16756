using CsCheck;

namespace MarkdownBlazor.Tests;

/// <summary>Repair and reasoning read ahead and carry state, and a view that reuses its blocks must not notice.</summary>
public sealed class SlipReuseTests
{
    private static readonly MarkdownOptions Chat = Settings.Bind("Preset=Chat").WithSamples();

    private static readonly string[] Slips =
    [
        .. CaseFile.All.Where(item => item.Key.Split(':')[0] is "slips" or "chat" or "repair-edges" or "reasoning-edges")
            .Select(item => item.Value.Markdown),
    ];

    private static readonly Gen<string> Line = Gen.OneOf(Slips.SelectMany(text => text.Split('\n')).ToArray());

    private static readonly Gen<string> Part = Gen.OneOf(Gen.OneOf(Slips), Line, Gen.OneOf(Filler, "<think>", "```md", "1. Steps"));

    private static readonly Gen<string> Answer = Gen.Select(Part, Gen.OneOf("\n", "\n\n"))
        .Select(part => part.Item1 + part.Item2)
        .Array[2, 14]
        .Select(parts => string.Concat(parts));

    private static string Filler => string.Concat(Enumerable.Range(0, 3).Select(i => $"- item {i} of a long list\n  - inner\n"));

    [Fact]
    public void Each_case_streams_as_a_new_view_shows_it() =>
        Assert.All(Slips, text => Invariants.LiveEqualsFresh(Invariants.Streamed(text, () => 1), Chat));

    [Fact]
    public void A_streamed_mix_equals_a_new_view() => Gen.Select(Answer, Gen.Int[5, 40]).Check(40, sample =>
        Invariants.LiveEqualsFresh(Invariants.Streamed(sample.Item1, () => sample.Item2), Chat, spacing: 1));

    [Fact]
    public void An_edited_mix_equals_a_new_view()
    {
        var inserted = Gen.OneOf(Gen.Const(""), Line.Select(line => $"\n{line}\n"));
        var edit = Gen.Select(Gen.Double.Unit, Gen.OneOf(Gen.Const(0), Gen.Int[1, 20]), inserted);
        Gen.Select(Answer, edit.Array[10], Gen.Bool).Check(100, sample =>
        {
            var (text, edits, isStreaming) = sample;
            List<(string, bool)> versions = [(text, isStreaming), .. edits.Select(change => (text = change.Apply(text), isStreaming))];
            Invariants.LiveEqualsFresh(versions, Chat, spacing: 1);
        });
    }

    [Fact]
    public void A_mix_is_safe_and_well_formed() => Answer.Check(100, text => Invariants.IsSafeAndWellFormed(text, Chat));
}
