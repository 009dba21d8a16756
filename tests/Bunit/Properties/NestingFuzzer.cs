using System.Diagnostics;
using System.Globalization;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Tests;

/// <summary>Streams and edits nested containers for as long as it is asked to. docs/security.md has the command.</summary>
public sealed class NestingFuzzer
{
    [Fact(Explicit = true)]
    public void Changed_containers_equal_a_new_view()
    {
        var minutes = double.Parse(Environment.GetEnvironmentVariable("FUZZ_MINUTES") ?? "20", CultureInfo.InvariantCulture);
        var (random, clock, faults, inputs) = (new Random(), Stopwatch.StartNew(), new SortedSet<string>(StringComparer.Ordinal), 0);
        for (; clock.Elapsed.TotalMinutes < minutes && faults.Count < 8; inputs++)
        {
            var (choice, spacing) = (random.Next(NestedDocuments.Options.Length), random.Next(3) == 0 ? random.Next(2, 60) : 1);
            bool Fails(List<(string, bool)> versions) => Fault(versions, choice, spacing) is not null;

            List<(string Text, bool IsStreaming)> versions = [.. NestedDocuments.Versions(NestedDocuments.Next(random), random.Next())];
            if (!Fails(versions)) continue;
            versions = DropLines(DropVersions(versions, Fails), Fails);
            var steps = versions.Select(version => $"({Invariants.Literal(version.Text)}, {version.IsStreaming})");
            faults.Add($"options {choice}, spacing {spacing}:\n{string.Join('\n', steps)}\n{Fault(versions, choice, spacing)}\n");
        }
        TestContext.Current.TestOutputHelper?.WriteLine($"{inputs} inputs in {clock.Elapsed.TotalMinutes:F1} minutes");
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static string? Fault(List<(string, bool)> versions, int choice, int spacing)
    {
        try
        {
            Invariants.LiveEqualsFresh(versions, NestedDocuments.Options[choice], spacing);
            return null;
        }
        catch (Exception e)
        {
            if (e is Xunit.Sdk.XunitException) return e.Message[(e.Message.IndexOf('\n') + 1)..];
            var frames = (e.StackTrace ?? "").Split('\n').Where(line => line.Contains("MarkdownBlazor", StringComparison.Ordinal));
            return $"{e.GetType().Name} {string.Join(';', frames.Take(3).Select(frame => frame[(frame.LastIndexOf('/') + 1)..]))}";
        }
    }

    private static List<(string, bool)> DropVersions(List<(string, bool)> versions, Predicate<List<(string, bool)>> fails)
    {
        for (var i = versions.Count - 1; i >= 0; i--)
        {
            List<(string, bool)> fewer = [.. versions[..i], .. versions[(i + 1)..]];
            if (fails(fewer)) versions = fewer;
        }
        return versions;
    }

    /// <summary>Takes out the lines that all versions share, counted from their starts and then from their ends.</summary>
    private static List<(string, bool)> DropLines(List<(string Text, bool IsStreaming)> versions, Predicate<List<(string, bool)>> fails)
    {
        foreach (var fromEnd in new[] { false, true })
        {
            for (var line = 0; versions.TrueForAll(version => line <= version.Text.Count('\n'));)
            {
                var shorter = versions.ConvertAll(version => (WithoutLine(version.Text, line, fromEnd), version.IsStreaming));
                if (!shorter.SequenceEqual(versions) && fails(shorter)) versions = shorter;
                else line++;
            }
        }
        return versions;
    }

    private static string WithoutLine(string text, int index, bool fromEnd)
    {
        var lines = text.Split('\n').ToList();
        lines.RemoveAt(fromEnd ? lines.Count - 1 - index : index);
        return string.Join('\n', lines);
    }
}
