using MarkdownBlazor.Parsing.Blocks;

namespace MarkdownBlazor.Parsing;

/// <summary>
/// Takes secrets out of the text before anything reads it. Placeholders keep every offset, and mean nothing in Markdown.
/// </summary>
internal abstract class Concealer
{
    /// <summary>Whether the text can hold a secret. It spares all other work for the text that cannot.</summary>
    public abstract bool MayHoldSecrets(ReadOnlySpan<char> text);

    /// <summary>The chunk's text with placeholders, or null if it has no secret.</summary>
    public abstract string? Conceal(Chunk chunk, BlockRun run);

    /// <summary>Puts placeholders into text that is not Markdown.</summary>
    public abstract string ConcealPlain(string text);

    /// <summary>Turns placeholders into what readers see.</summary>
    public abstract string Show(string text);
}
