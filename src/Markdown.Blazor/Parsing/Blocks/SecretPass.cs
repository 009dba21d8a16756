using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Reads a chunk again with its secrets concealed. Concealing can change what is code, so it goes on until the reading that will be
/// shown holds no secret.
/// </summary>
internal static class SecretPass
{
    /// <summary>Real text needs two. The bound keeps a text that is built to need more linear.</summary>
    private const int MostRounds = 4;

    public static Chunk Conceal(Chunk chunk, BlockRun run)
    {
        var concealer = run.Processor.Syntax.Concealer!;
        if (!concealer.MayHoldSecrets(TextOf(chunk))) return chunk;

        var concealed = concealer.Conceal(chunk, run.Processor);
        if (concealed is null && chunk.Blocks is [FencedCodeBlock]) return chunk;

        // Also without a secret the text is read again, because the first pass leaves unknown directives to the concealer.
        var shown = Reread(chunk, concealed, run);
        for (var round = 1; concealer.HasDelimiter(TextOf(shown)); round++)
        {
            var more = concealer.Conceal(shown with { Warnings = null }, run.Processor);
            if (more is null || TextOf(shown).SequenceEqual(more)) break;
            if (round == MostRounds) return Reread(shown, concealer.ConcealPlain(more), run);

            shown = Reread(shown, more, run);
        }

        return shown;
    }

    private static ReadOnlySpan<char> TextOf(Chunk chunk) => chunk.Source.Text.AsSpan(chunk.Start..chunk.End);

    private static Chunk Reread(Chunk chunk, string? concealed, BlockRun run)
    {
        var source = new SourceText(concealed ?? TextOf(chunk).ToString(), chunk.Offset);
        if (concealed is not null && chunk.LoneParagraph is { } paragraph && !MayHoldDirective(paragraph))
            return chunk.MoveTo(source, paragraph);

        return ChunkReader.ReadAll(new(run.Processor, source, chunk.EndsStream) { ImpliedSection = run.ImpliedSection }) with
        {
            IsConcealed = chunk.IsConcealed || concealed is not null,
            ReadTo = chunk.ReadTo - chunk.Start,
            Warnings = chunk.Warnings,
        };
    }

    private static bool MayHoldDirective(ParagraphBlock paragraph) =>
        paragraph.Lines.Lines.Take(paragraph.Lines.Count).Any(line => line.Slice.CurrentChar == ':');
}
