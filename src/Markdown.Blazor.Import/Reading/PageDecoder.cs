using System.Globalization;
using System.Text;
using MarkdownBlazor.Text.Decoding;

namespace MarkdownBlazor.Import;

/// <summary>Reads a page's bytes as a browser does: by the byte-order mark, else the header's charset, else the page's own.</summary>
internal static class PageDecoder
{
    private const int ChunkSize = 16_384;
    private const int SampleSize = 8192;

    public static DecodedSource Read(Stream stream, HtmlImportOptions options)
    {
        using var bytes = new MemoryStream();
        var chunk = new byte[ChunkSize];
        while (bytes.Length <= MostBytes(options) && stream.Read(chunk) is > 0 and var count) bytes.Write(chunk, 0, count);
        return Decode(bytes, options);
    }

    public static async Task<DecodedSource> ReadAsync(Stream stream, HtmlImportOptions options, CancellationToken cancellationToken)
    {
        using var bytes = new MemoryStream();
        var chunk = new byte[ChunkSize];
        while (bytes.Length <= MostBytes(options)
            && await stream.ReadAsync(chunk, cancellationToken).ConfigureAwait(false) is > 0 and var count)
        {
            bytes.Write(chunk, 0, count);
        }
        return Decode(bytes, options);
    }

    public static DecodedSource TooLong(int maxLength) => new("", DecodeProblem.TooLong, 0,
        string.Create(
            CultureInfo.InvariantCulture,
            $"The page is longer than {maxLength:N0} characters. Raise the importer's MaxLength to read it."));

    /// <summary>No encoding takes more than four bytes for a character, or for its mark.</summary>
    private static long MostBytes(HtmlImportOptions options) => Math.Min((options.MaxLength + 1L) * 4, 1_000_000_000);

    private static DecodedSource Decode(MemoryStream stream, HtmlImportOptions options)
    {
        if (stream.Length > MostBytes(options)) return TooLong(options.MaxLength);
        var bytes = stream.GetBuffer().AsSpan(0, (int)stream.Length);
        var kind = EncodingSniffer.Sniff(bytes[..Math.Min(bytes.Length, SampleSize)], isWhole: bytes.Length <= SampleSize);
        var declared = kind == default ? Charsets.Find(options.Charset) ?? Charsets.DeclaredIn(bytes) : null;

        // Pages that claim UTF-8 are often not, so they are read as the ones that claim nothing.
        stream.Position = 0;
        var source = declared is null or UTF8Encoding ? SourceDecoder.Read(stream, int.MaxValue) : new(declared.GetString(bytes));
        return source.Text.Length > options.MaxLength ? TooLong(options.MaxLength) : source;
    }
}
