using MarkdownBlazor.Text.Decoding;

namespace MarkdownBlazor.Site.Files;

/// <summary>A file as text.</summary>
/// <param name="Text">The text, or null if it cannot be read.</param>
/// <param name="Problem">Why it cannot, or what was guessed, as a sentence.</param>
internal readonly record struct FileText(string? Text, string? Problem = null)
{
    private const int OpeningLength = 65_536;

    /// <summary>The start of a file that is binary or too long, where its front matter would be.</summary>
    public string? Opening { get; private init; }

    public static bool IsFailure(Exception exception) => exception is IOException or UnauthorizedAccessException;

    public static FileText Read(Func<Stream> open, int maxLength)
    {
        try
        {
            using var stream = open();
            var source = SourceDecoder.Read(stream, maxLength);
            if (source.Problem is DecodeProblem.None or DecodeProblem.LegacyEncoding) return new(source.Text, source.Message);

            using var reader = new StreamReader(open());
            var opening = new char[OpeningLength];
            return new(null, source.Message) { Opening = new(opening, 0, reader.ReadBlock(opening)) };
        }
        catch (Exception e) when (IsFailure(e))
        {
            // The system's message holds the whole path, which a page must not show.
            return new(null, e is SymbolicLinkException ? e.Message : "The file cannot be opened.");
        }
    }
}
