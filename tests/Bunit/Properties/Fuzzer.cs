using System.Diagnostics;
using System.Globalization;

namespace MarkdownBlazor.Tests;

/// <summary>Mutates the case files and checks the invariants, for as long as it is asked to. docs/security.md has the command.</summary>
public sealed class Fuzzer
{
    private static readonly MarkdownOptions[] Options =
    [
        .. Enumerable.Range(0, 12).Select(Documents.Everything),
        new MarkdownOptions().WithSamples(),
        new(),
        Settings.Bind("Preset=GitHub"),
        Settings.Bind("RawHtml:Enabled=false").WithSamples(),
    ];
    private static readonly string[] Seeds = [.. CaseFile.All.Values.Select(item => item.Markdown).Where(text => text.Length < 400)];
    private static readonly string[] Pieces =
    [
        .. Documents.Inlines, .. Documents.LineStarts.Select(start => $"\n{start}"), .. Documents.Lines.Select(line => $"\n{line}\n"),
        "\r\n", "\r", "\0", "\uD83D", "\uFEFF",
    ];

    private static readonly (string Head, string Row)[] LongBlocks =
        [.. new[] { ("", "- @\n"), ("", "3. @\n\n"), ("", " * @\n   - b\n"), ("```\n", "@\n"), ("a | b\n-|-\n", "| c | @\n") }.Select(
            block => (block.Item1, block.Item2.Replace("@", new string('x', 70))))];

    [Fact(Explicit = true)]
    public void Mutated_cases_keep_every_invariant()
    {
        var minutes = double.Parse(Environment.GetEnvironmentVariable("FUZZ_MINUTES") ?? "20", CultureInfo.InvariantCulture);
        var (random, clock, faults, inputs) = (new Random(), Stopwatch.StartNew(), new SortedSet<string>(StringComparer.Ordinal), 0);
        for (; clock.Elapsed.TotalMinutes < minutes && faults.Count < 25; inputs++)
        {
            var (text, choice, seed) = (Mutate(Seeds[random.Next(Seeds.Length)], random), random.Next(Options.Length), random.Next());
            if (Fault(text, choice, seed) is null) continue;
            text = Shrink(text, smaller => Fault(smaller, choice, seed) is not null);
            faults.Add($"options {choice}, {Invariants.Literal(text)}: {Fault(text, choice, seed)}");
        }
        TestContext.Current.TestOutputHelper?.WriteLine($"{inputs} inputs in {clock.Elapsed.TotalMinutes:F1} minutes");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static string Mutate(string text, Random random)
    {
        for (var count = random.Next(1, 12); count > 0 && text.Length < 1000; count--)
        {
            var at = random.Next(text.Length + 1);
            var length = random.Next(Math.Min(20, text.Length - at) + 1);
            text = random.Next(8) switch
            {
                0 => text.Remove(at, length),
                1 => text.Insert(random.Next(text.Length + 1), text.Substring(at, length)),
                2 => text.Insert(at, Seeds[random.Next(Seeds.Length)]),
                3 => $"{text}\n{(random.Next(2) == 0 ? "\n" : "")}{Seeds[random.Next(Seeds.Length)]}",
                4 => text.Insert(at, ((char)random.Next(128)).ToString()),
                _ => text.Insert(at, Pieces[random.Next(Pieces.Length)]),
            };
        }
        return text;
    }

    private static string? Fault(string text, int choice, int seed)
    {
        var random = new Random(seed);
        try
        {
            if (seed % 8 == 7) Invariants.LiveEqualsFresh(AfterLongBlock(text, random), Options[choice]);
            else if (seed % 4 == 0)
                Invariants.LiveEqualsFresh(Invariants.Streamed(text, () => random.Next(1, 2 + (text.Length / 30))), Options[choice]);
            else if (seed % 4 == 1)
            {
                Invariants.LiveEqualsFresh(
                    [.. Enumerable.Range(0, 8).Select(step => (step % 2 == 0 ? text : Cut(text, random), seed % 3 == 0))],
                    Options[choice]);
            }
            else Invariants.IsSafeAndWellFormed(text, Options[choice]);
            return null;
        }
        catch (Exception e)
        {
            return e is Xunit.Sdk.XunitException
                ? e.Message
                : $"{e.GetType().Name} {e.StackTrace?.Split('\n').FirstOrDefault(line => line.Contains("MarkdownBlazor", StringComparison.Ordinal))}";
        }
    }

    /// <summary>Streams the start of the text onto a block that is long enough to be kept in parts.</summary>
    private static IEnumerable<(string, bool)> AfterLongBlock(string text, Random random)
    {
        var (head, row) = LongBlocks[random.Next(LongBlocks.Length)];
        var (block, isStreaming) = (head + string.Concat(Enumerable.Repeat(row, random.Next(4, 9))), random.Next(3) > 0);
        var whole = block
            + string.Concat(
                text.Split('\n').Take(5).Select(line => $"{row[..random.Next(row.Length + 1)]}{line[..Math.Min(line.Length, 20)]}\n"));
        var end = 0;
        return Invariants.Streamed(whole, () => (end += end < block.Length - 150 ? 70 : 4) < block.Length - 150 ? 70 : random.Next(1, 9))
            .Select(version => (version.Item1, version.Item2 && isStreaming));
    }

    internal static string Cut(string text, Random random)
    {
        var at = (int)(random.NextDouble() * text.Length);
        return text.Remove(at, Math.Min(random.Next(1, 12), text.Length - at));
    }

    internal static string Shrink(string text, Predicate<string> fails)
    {
        for (var size = text.Length / 2; size > 0; size /= 2)
        {
            for (var at = 0; at + size <= text.Length;)
            {
                if (fails(text.Remove(at, size))) text = text.Remove(at, size);
                else at += size;
            }
        }
        return text;
    }
}
