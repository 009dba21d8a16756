using MarkdownBlazor.Parsing.Blocks;

namespace MarkdownBlazor.Parsing;

/// <summary>
/// Takes secrets out of the text before anything reads it. Placeholders keep every offset, and mean nothing in Markdown.
/// </summary>
internal abstract class Concealer
{
    /// <summary>Whether the text can hold a secret. It spares all other work for the text that cannot.</summary>
    public abstract bool MayHoldSecrets(ReadOnlySpan<char> text);

    /// <summary>Whether it holds the mark of a secret that is not concealed yet, if only in code.</summary>
    public abstract bool HasDelimiter(ReadOnlySpan<char> text);

    /// <summary>The chunk's text with placeholders, or null if it has no secret.</summary>
    public abstract string? Conceal(Chunk chunk, MarkdownProcessor processor);

    /// <summary>Puts placeholders into text that is not Markdown.</summary>
    public abstract string ConcealPlain(string text);

    /// <summary>Puts placeholders into structured text, such as YAML.</summary>
    /// <param name="text">The text.</param>
    /// <param name="readStrings">The format's own parser: it gives each key and string in a text, or null if it cannot read that.</param>
    public abstract string ConcealValues(string text, Func<string, IEnumerable<string>?> readStrings);

    /// <summary>Turns placeholders into what readers see.</summary>
    public abstract string Show(string text);
}
