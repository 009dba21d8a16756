using Markdig.Syntax;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Walks the later lines that hold a fence's marker, and records how far it has read.</summary>
/// <param name="run">The run.</param>
/// <param name="marker">The marker.</param>
/// <param name="from">An index in the current line.</param>
/// <param name="reach">The most characters that it reads.</param>
internal struct FenceLookahead(BlockRun run, string marker, int from, int reach = FenceLookahead.Nearby)
{
    public const int Nearby = 4_000;

    private const int MostPassedLines = 16;

    private readonly int _limit = Math.Min(run.Text.Length, from + reach);

    /// <summary>The end of the line that was found last.</summary>
    public int LineEnd { get; private set; } = run.Text.LineEnd(from);

    public static string MarkerOf(FencedCodeBlock fence) => new(fence.FencedChar, fence.OpeningFencedCharCount);

    /// <summary>Whether what follows a marker on its line names a language.</summary>
    public static bool IsTag(ReadOnlySpan<char> info) =>
        info.TrimStart(" \t") is [var first, ..] && char.IsAsciiLetter(first) && !info.Contains('`');

    /// <param name="deepest">The last column at which a marker counts. Null takes any, also one that ends a line of text.</param>
    public NextMarker Next(int? deepest)
    {
        var text = run.Text;
        var passed = 0;
        while (LineEnd < _limit && text.AsSpan(LineEnd.._limit).IndexOf(marker) is >= 0 and var distance)
        {
            var at = LineEnd + distance;
            LineEnd = text.LineEnd(at);
            run.LookedAt(LineEnd + 1);

            // A stream's last marker may yet get a language.
            if ((run.IsStreaming && LineEnd == text.Length) || passed++ == MostPassedLines) return NextMarker.Unknown;

            var before = text.AsSpan((text.LastIndexOf('\n', at) + 1)..at);
            var info = text.AsSpan(at..LineEnd).TrimStart(marker[0]).Trim(" \t");
            var startsLine = before.TrimStart("> \t").IsEmpty;
            var isShallow = startsLine && before.Length + (3 * before.Count('\t')) <= deepest;
            if (info.IsEmpty && (isShallow || deepest is null)) return NextMarker.Closer;
            if (IsTag(info) && (isShallow || deepest is null || before.TrimEnd(' ') is [.., ':'])) return NextMarker.Opener;
        }

        run.LookedAt(_limit + 1);
        return run.IsStreaming || _limit < text.Length ? NextMarker.Unknown : NextMarker.None;
    }
}

internal enum NextMarker
{
    /// <summary>The text is finished, and has no other.</summary>
    None,

    /// <summary>There is none nearby, or none yet.</summary>
    Unknown,

    /// <summary>It has no language, so it is taken to close a fence.</summary>
    Closer,

    Opener,
}
