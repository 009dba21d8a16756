using System.Text;
using MarkdownBlazor.Text.Decoding;

namespace MarkdownBlazor.Tests;

public class SourceDecoderTests
{
    private static readonly string[] Texts =
    [
        "# Café 🙂\n\nA “plain” line.\r\n", "hi", "# Привет\n\nЭто обычный текст.\n", "# 日本語\n\nこれは普通の文章です。上を見てください。\n",
        "# नमस्ते\n\nयह एक वाक्य है\n", string.Concat(Enumerable.Repeat("Größe 🙂 und mehr.\n", 2_000)),
    ];

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-32", true)]
    [InlineData("utf-32BE", true)]
    public async Task Unicode_reads_the_same_in_every_encoding(string name, bool withMark)
    {
        var encoding = Encoding.GetEncoding(name);
        foreach (var text in Texts)
        {
            byte[] bytes = [.. withMark ? encoding.Preamble : [], .. encoding.GetBytes(text)];

            Assert.Equal(new(text), Read(bytes));
            Assert.Equal(
                new(text), await SourceDecoder.ReadAsync(new TrickleStream(bytes), int.MaxValue, TestContext.Current.CancellationToken));
        }
    }

    [Fact]
    public void Windows_1252_is_read_whole_and_the_first_odd_byte_is_named()
    {
        byte[] bytes =
        [
            .. "abc "u8,
            .. Enumerable.Range(0x80, 0x80).Reverse().Select(value => (byte)value).SelectMany(value => new[] { value, (byte)' ' }),
        ];

        var source = Read(bytes);

        Assert.Equal(CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes), source.Text);
        Assert.Equal((DecodeProblem.LegacyEncoding, 4), (source.Problem, source.ProblemOffset));
        Assert.Equal("The byte 0xFF is not valid UTF-8, so the file was read as Windows-1252. Save it as UTF-8.", source.Message);
    }

    [Fact]
    public void One_legacy_byte_leaves_the_rest_of_a_utf8_file_alone()
    {
        var source = Read([.. "Größe caf"u8, 0xE9]);

        Assert.Equal(("Größe café", DecodeProblem.LegacyEncoding, 9), (source.Text, source.Problem, source.ProblemOffset));
    }

    [Theory]
    [InlineData("")]
    [InlineData("a\0b\n")]
    [InlineData("# A\0\n\nb\0c d\n")]
    [InlineData("Some text\0 with two\0 NULs.")]
    [InlineData("\e[31mred\e[0m\f\n")]
    public void A_few_control_characters_leave_text_text(string text) => Assert.Equal(new(text), Read(Encoding.UTF8.GetBytes(text)));

    [Theory]
    [InlineData("89504E470D0A1A0A", "a PNG image")]
    [InlineData("255044462D312E370A", "a PDF document")]
    [InlineData("504B030414000000", "a ZIP archive")]
    [InlineData("7F454C4602010100000000000000000003003E0001000000", "binary data")]
    [InlineData("47494638396101000100800000FFFFFF00000021F9040100", "binary data")]
    [InlineData("0000000000000000", "binary data")]
    public void A_binary_file_is_named_and_gives_no_text(string hex, string name)
    {
        var source = Read(Convert.FromHexString(hex));

        Assert.Equal(("", DecodeProblem.Binary), (source.Text, source.Problem));
        Assert.Contains(name, source.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void Random_bytes_are_binary_and_are_not_read_to_the_end()
    {
        for (var seed = 0; seed < 50; seed++)
        {
            var bytes = new byte[100_000];
            new Random(seed).NextBytes(bytes);
            using var stream = new MemoryStream(bytes);

            Assert.Equal(DecodeProblem.Binary, SourceDecoder.Read(stream, int.MaxValue).Problem);
            Assert.InRange(stream.Position, 1, 20_000);
        }
    }

    [Theory]
    [InlineData("utf-8", 'a')]
    [InlineData("utf-8", '日')]
    [InlineData("utf-16", 'a')]
    [InlineData("latin1", '©')]
    public void The_limit_counts_characters_and_reading_stops_there(string name, char character)
    {
        var encoding = Encoding.GetEncoding(name);
        using var endless = new MemoryStream(encoding.GetBytes(new string(character, 1_000_000)));

        Assert.Equal(20_000, Read(encoding.GetBytes(new string(character, 20_000)), 20_000).Text.Length);
        Assert.Equal(DecodeProblem.TooLong, Read(encoding.GetBytes(new string(character, 20_001)), 20_000).Problem);
        Assert.Equal(DecodeProblem.TooLong, SourceDecoder.Read(endless, 20_000).Problem);
        Assert.InRange(endless.Position, 20_000, 70_000);
    }

    [Fact]
    public async Task Reading_can_be_cancelled() =>
        await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            SourceDecoder.ReadAsync(new MemoryStream([1]), 10, new(canceled: true)));

    private static DecodedSource Read(byte[] bytes, int maxLength = int.MaxValue) => SourceDecoder.Read(new MemoryStream(bytes), maxLength);

    /// <summary>Gives a few bytes at a time, as a network does.</summary>
    private sealed class TrickleStream(byte[] bytes) : MemoryStream(bytes)
    {
        public override ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default) =>
            base.ReadAsync(buffer[..3], cancellationToken);
    }
}
