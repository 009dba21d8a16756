using System.Diagnostics;
using System.Globalization;

namespace MarkdownBlazor.Tests.Site.Dialects;

/// <summary>
/// Mutates each dialect's cases and checks the invariants, for as long as it is asked to. docs/security.md has the command.
/// </summary>
public sealed class DialectFuzzer
{
    private static readonly string[] Pieces =
        ["\n", "\n\n", "\n    ", "\n> ", "\n- ", "\n```\n", "\t", "`", "\"", "|", "**", "\r\n", "\uD83D"];

    private static readonly Dictionary<string, MarkdownOptions> Options = DialectCase.Dialects.ToDictionary(
        dialect => dialect,
        dialect => DialectCase.OptionsFor(dialect).UseIncludes(path => path.Contains('a') ? "# A\n\none\n\n*two*" : null));

    [Fact(Explicit = true)]
    public void Mutated_cases_keep_every_invariant()
    {
        var minutes = double.Parse(Environment.GetEnvironmentVariable("FUZZ_MINUTES") ?? "20", CultureInfo.InvariantCulture);
        var seeds = DialectCase.All.Values.ToLookup(item => item.Dialect, item => item.Markdown);
        var random = new Random();
        var clock = Stopwatch.StartNew();
        var faults = new SortedSet<string>(StringComparer.Ordinal);
        var inputs = 0;
        for (; clock.Elapsed.TotalMinutes < minutes && faults.Count < 25; inputs++)
        {
            var dialect = DialectCase.Dialects[inputs % DialectCase.Dialects.Length];
            var text = Mutate([.. seeds[dialect]], random);
            var seed = random.Next();
            if (Fault(text, dialect, seed) is null) continue;

            text = Fuzzer.Shrink(text, smaller => Fault(smaller, dialect, seed) is not null);
            var fault = $"{dialect}, {Invariants.Literal(text)}: {Fault(text, dialect, seed)}";
            if (faults.Add(fault)) TestContext.Current.TestOutputHelper?.WriteLine(fault);
        }
        TestContext.Current.TestOutputHelper?.WriteLine($"{inputs} inputs in {clock.Elapsed.TotalMinutes:F1} minutes");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static string Mutate(string[] seeds, Random random)
    {
        var text = seeds[random.Next(seeds.Length)];
        for (var count = random.Next(1, 8); count > 0 && text.Length < 600; count--)
        {
            var at = random.Next(text.Length + 1);
            var other = seeds[random.Next(seeds.Length)];
            text = random.Next(6) switch
            {
                0 => text.Remove(at, random.Next(Math.Min(20, text.Length - at) + 1)),
                1 => text.Insert(at, other),
                2 => $"{text}\n\n{other}",
                3 => text.Insert(at, ((char)random.Next(128)).ToString()),
                4 => text.Insert(text.LastIndexOf('\n', Math.Max(0, at - 1), Math.Min(at, text.Length)) + 1, other + '\n'),
                _ => text.Insert(at, Pieces[random.Next(Pieces.Length)]),
            };
        }
        return text;
    }

    private static string? Fault(string text, string dialect, int seed)
    {
        var random = new Random(seed);
        var streamed = Invariants.Streamed(text, () => random.Next(1, 2 + (text.Length / 10)));
        var edited = Enumerable.Range(0, 8).Select(step => (step % 2 == 0 ? text : Fuzzer.Cut(text, random), false));
        try
        {
            if (seed % 3 == 0) Invariants.IsSafeAndWellFormed(text, Options[dialect]);
            else Invariants.LiveEqualsFresh(seed % 3 == 1 ? streamed : edited, Options[dialect]);
            return null;
        }
        catch (Exception e)
        {
            var frames = (e.StackTrace ?? "").Split('\n').Where(line => line.Contains("MarkdownBlazor", StringComparison.Ordinal));
            return e is Xunit.Sdk.XunitException ? e.Message : $"{e.GetType().Name} {string.Concat(frames.Take(2))}";
        }
    }
}
