using System.Buffers;
using System.Text;
using System.Text.Unicode;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Text.Decoding;

/// <summary>Tells encodings and binary files apart by their first bytes. A stray NUL does not make text binary.</summary>
internal static class EncodingSniffer
{
    public static FileKind Sniff(ReadOnlySpan<byte> sample, bool isWhole) => sample switch
    {
        [0xEF, 0xBB, 0xBF, ..] => new(MarkLength: 3),
        [0xFF, 0xFE, 0, 0, ..] => new(Encoding.UTF32, 4),
        [0, 0, 0xFE, 0xFF, ..] => new(new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
        [0xFF, 0xFE, ..] => new(Encoding.Unicode, 2),
        [0xFE, 0xFF, ..] => new(Encoding.BigEndianUnicode, 2),
        [0x89, 0x50, 0x4E, 0x47, ..] => new(BinaryName: "a PNG image"),
        [0xFF, 0xD8, 0xFF, ..] => new(BinaryName: "a JPEG image"),
        [0x50, 0x4B, 3, 4, ..] => new(BinaryName: "a ZIP archive or an office document"),
        [0x1F, 0x8B, 8, ..] => new(BinaryName: "a gzip archive"),
        _ when sample.StartsWith("%PDF-"u8) => new(BinaryName: "a PDF document"),
        _ => Guess(sample, isWhole),
    };

    private static FileKind Guess(ReadOnlySpan<byte> sample, bool isWhole)
    {
        var controls = 0;
        foreach (var value in sample) controls += IsControl(value) ? 1 : 0;
        if (controls == 0) return default;

        var isUtf8 = Utf8.ToUtf16(sample, new char[sample.Length], out _, out _, replaceInvalidSequences: false, isFinalBlock: false)
            != OperationStatus.InvalidData;
        if (isUtf8 && controls == 1) return default;
        if (!isWhole || sample.Length % 2 == 0)
        {
            var (little, big) = (ScoreAsUtf16(sample, 0, isUtf8), ScoreAsUtf16(sample, 1, isUtf8));
            if (little > 0 || big > 0) return new(little >= big ? Encoding.Unicode : Encoding.BigEndianUnicode);
        }

        // Compressed data has a control character in about every tenth byte, and is never valid UTF-8.
        var isBinary = isUtf8 ? controls > 2 && controls * 5 > sample.Length : controls > 1 && controls * 32 > sample.Length;
        return isBinary ? new(BinaryName: "binary data") : default;
    }

    /// <summary>The ASCII characters that this byte order gives, or 0 if it does not give text.</summary>
    private static int ScoreAsUtf16(ReadOnlySpan<byte> sample, int lowByte, bool isUtf8)
    {
        var (units, ascii, spaces, odd, unpaired) = (sample.Length / 2, 0, 0, 0, 0);
        for (var i = 0; i + 1 < sample.Length; i += 2)
        {
            var unit = (char)(sample[i + lowByte] | (sample[i + 1 - lowByte] << 8));
            if (IsControl(unit) || unit is (>= '\uE000' and <= '\uF8FF') or >= '\uFFFE') odd++;
            else if (char.IsSurrogate(unit)) unpaired += char.IsHighSurrogate(unit) ? 1 : -1;
            else if (unit < 0x80) ascii++;
            if (unit is ' ' or '\n') spaces++;
        }
        if (odd + Math.Abs(unpaired) > 1 + (units / 64)) return 0;

        // In any script, UTF-16 pairs its spaces and line ends with a zero byte. Narrow text with a few NULs does not.
        var isMostlyAscii = ascii * 4 > units * 3;
        var narrowSpaces = sample.Count((byte)' ') + sample.Count((byte)'\n');
        return isMostlyAscii || (spaces > 0 && spaces * (isUtf8 ? 2 : 16) > narrowSpaces) ? ascii : 0;
    }

    /// <summary>Tabs, line ends, form feeds and the escapes of terminal output occur in text.</summary>
    private static bool IsControl(int value) => value is < 0x20 and not ((>= '\t' and <= '\r') or 0x1B);
}
