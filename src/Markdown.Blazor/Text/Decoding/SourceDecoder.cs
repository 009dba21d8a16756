using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Unicode;

namespace MarkdownBlazor.Text.Decoding;

/// <summary>Reads a stream as text, and no further than the length limit. The stream stays open and need not seek.</summary>
internal sealed class SourceDecoder(int maxLength)
{
    private const int ChunkSize = 8192;

    /// <summary>A string holds little more than this, whatever the limit says.</summary>
    private const int MostBytes = 1_000_000_000;

    private readonly ArrayBufferWriter<byte> _bytes = new(ChunkSize);
    private FileKind? _kind;
    private int _counted;
    private int _leadBytes;

    public static DecodedSource Read(Stream stream, int maxLength)
    {
        var decoder = new SourceDecoder(maxLength);
        while (true)
        {
            if (decoder.Advance(stream.Read(decoder.NextChunk().Span)) is { } result) return result;
        }
    }

    public static async Task<DecodedSource> ReadAsync(Stream stream, int maxLength, CancellationToken cancellationToken)
    {
        var decoder = new SourceDecoder(maxLength);
        while (true)
        {
            if (decoder.Advance(await stream.ReadAsync(decoder.NextChunk(), cancellationToken).ConfigureAwait(false)) is { } result)
                return result;
        }
    }

    private Memory<byte> NextChunk() => _bytes.GetMemory(ChunkSize)[..ChunkSize];

    /// <summary>Takes in the bytes just read. Returns null while more are needed.</summary>
    private DecodedSource? Advance(int count)
    {
        _bytes.Advance(count);
        var bytes = _bytes.WrittenSpan;
        if (count > 0 && bytes.Length < ChunkSize) return null;

        // Always the same sample, so that the result does not depend on how a stream splits its reads.
        var kind = _kind ??= EncodingSniffer.Sniff(bytes[..Math.Min(bytes.Length, ChunkSize)], isWhole: count == 0);
        if (kind.BinaryName is { } name) return new("", DecodeProblem.Binary, 0, $"The file is {name}, not text.");

        bytes = bytes[kind.MarkLength..];
        if (bytes.Length > MostBytes || FewestCharacters(bytes, kind.WideEncoding) > maxLength) return TooLong();
        if (count > 0) return null;

        var source = kind.WideEncoding is { } wide ? new(wide.GetString(bytes))
            : Utf8.IsValid(bytes) ? new(Encoding.UTF8.GetString(bytes))
            : LegacyText.Decode(bytes, isMarkedUtf8: kind.MarkLength > 0);
        return source.Text.Length > maxLength ? TooLong() : source;
    }

    private int FewestCharacters(ReadOnlySpan<byte> bytes, Encoding? wideEncoding)
    {
        if (wideEncoding is not null) return bytes.Length / (wideEncoding is UnicodeEncoding ? 2 : 4);
        foreach (var value in bytes[_counted..])
        {
            if ((value & 0xC0) != 0x80) _leadBytes++;
        }
        _counted = bytes.Length;
        return Math.Max(_leadBytes, bytes.Length / 3);
    }

    private DecodedSource TooLong() => new("", DecodeProblem.TooLong, 0,
        string.Create(
            CultureInfo.InvariantCulture,
            $"The file is longer than {maxLength:N0} characters. Split it, or raise Limits:MaxLength."));
}
