using Markdig.Syntax;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Reads a chunk again with its secrets concealed.</summary>
internal static class SecretPass
{
    /// <summary>Such a line may be an unknown directive, which this pass has left in its paragraph.</summary>
    private static bool HasLineStartingWithColon(Chunk chunk) =>
        chunk.LoneParagraph!.Lines.Lines.Take(chunk.LoneParagraph.Lines.Count).Any(line => line.Slice.CurrentChar == ':');

    public static Chunk Conceal(Chunk chunk, BlockRun run)
    {
        var concealer = run.Processor.Syntax.Concealer!;
        if (!concealer.MayHoldSecrets(run.Text.AsSpan(chunk.Start, chunk.End - chunk.Start))) return chunk;

        // Also without a secret the text is read again, because this pass leaves unknown directives to the concealer.
        var concealed = concealer.Conceal(chunk, run);
        if (concealed is null && chunk.Blocks is [FencedCodeBlock]) return chunk;
        var source = new SourceText(concealed ?? run.Text[chunk.Start..chunk.End], chunk.Offset);
        if (concealed is not null && chunk.LoneParagraph is { } paragraph && !HasLineStartingWithColon(chunk))
            return chunk.MoveTo(source, paragraph);
        return ChunkReader.ReadAll(new(run.Processor, source, chunk.EndsStream)) with
        {
            IsConcealed = concealed is not null,
            ReadTo = chunk.ReadTo - chunk.Start,
            Warnings = chunk.Warnings,
        };
    }
}
