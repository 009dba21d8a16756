using System.Buffers;
using System.Globalization;
using System.Text;

namespace MarkdownBlazor.Text.Decoding;

/// <summary>Reads bytes that are not valid UTF-8 as Windows-1252, without the large library of code pages.</summary>
internal static class LegacyText
{
    /// <summary>The bytes 0x80 to 0x9F. All others have the same number in Unicode.</summary>
    private const string Windows1252 = "€\u0081‚ƒ„…†‡ˆ‰Š‹Œ\u008DŽ\u008F\u0090‘’“”•–—˜™š›œ\u009DžŸ";

    public static DecodedSource Decode(ReadOnlySpan<byte> bytes, bool isMarkedUtf8)
    {
        var mixed = new StringBuilder(bytes.Length);
        Span<char> units = stackalloc char[2];
        var (sequences, strays, firstByte, firstCharacter) = (0, 0, 0, 0);
        for (int at = 0, length; at < bytes.Length; at += length)
        {
            if (Rune.DecodeFromUtf8(bytes[at..], out var rune, out length) == OperationStatus.Done)
            {
                mixed.Append(units[..rune.EncodeToUtf16(units)]);
                if (length > 1) sequences++;
                continue;
            }
            if (strays++ == 0) (firstByte, firstCharacter) = (at, mixed.Length);
            mixed.Append(ToCharacter(bytes[at]));
            length = 1;
        }

        // One pasted or cut-off character must not garble every other accent of a UTF-8 file.
        var cause = string.Create(CultureInfo.InvariantCulture, $"The byte 0x{bytes[firstByte]:X2} is not valid UTF-8");
        if (isMarkedUtf8 || sequences > strays)
        {
            return new(
                mixed.ToString(),
                DecodeProblem.LegacyEncoding,
                firstCharacter,
                $"{cause}, so such bytes were read as Windows-1252. Save the file as UTF-8.");
        }

        var legacy = mixed.Clear();
        foreach (var value in bytes) legacy.Append(ToCharacter(value));
        return new(
            legacy.ToString(),
            DecodeProblem.LegacyEncoding,
            firstByte,
            $"{cause}, so the file was read as Windows-1252. Save it as UTF-8.");
    }

    public static char ToCharacter(byte value) => value is >= 0x80 and < 0xA0 ? Windows1252[value - 0x80] : (char)value;
}
