using System.Buffers;
using System.Text;
using System.Text.Unicode;
using MarkdownBlazor.Text.Decoding;

namespace MarkdownBlazor.Site.Files;

/// <summary>A file as text.</summary>
/// <param name="Text">The text, or null if it cannot be read.</param>
/// <param name="Problem">Why it cannot, or what was guessed, as a sentence.</param>
internal readonly record struct FileText(string? Text, string? Problem = null)
{
    private const int OpeningLength = 65_536, LongestReadAtOnce = 1 << 20;

    /// <summary>The start of a file that is binary or too long, where its front matter would be.</summary>
    public string? Opening { get; private init; }

    public static bool IsFailure(Exception exception) => exception is IOException or UnauthorizedAccessException;

    public static FileText Read(Func<Stream> open, int maxLength)
    {
        try
        {
            using var stream = open();
            if (ReadPlainUtf8(stream, maxLength) is { } text) return new(text);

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

    /// <summary>
    /// Nearly every file is plain UTF-8, which needs no guessing. For any other, the stream is put back and this gives null.
    /// </summary>
    private static string? ReadPlainUtf8(Stream stream, int maxLength)
    {
        if (!stream.CanSeek || stream.Length > Math.Min(maxLength, LongestReadAtOnce)) return null;

        // The buffer is longer than the file, so a full one means that it has grown meanwhile.
        var buffer = ArrayPool<byte>.Shared.Rent((int)stream.Length + 1);
        var bytes = buffer.AsSpan(0, stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
        var isWhole = bytes.Length < buffer.Length;
        var isPlain = isWhole && !bytes.StartsWith(Encoding.UTF8.Preamble) && !bytes.ContainsAnyInRange<byte>(0, 8) && Utf8.IsValid(bytes);
        var text = isPlain ? Encoding.UTF8.GetString(bytes) : null;
        ArrayPool<byte>.Shared.Return(buffer);

        if (text is null) stream.Position = 0;
        return text;
    }
}
