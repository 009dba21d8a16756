using MarkdownBlazor.Features.FrontMatter;
using static MarkdownBlazor.FrontMatterFormat;

namespace MarkdownBlazor.Tests;

public class FrontMatterWriterTests
{
    private static readonly Dictionary<string, object?> Sample = new()
    {
        ["title"] = "Tides: a primer",
        ["country"] = "NO",
        ["date"] = new DateOnly(2024, 2, 29),
        ["draft"] = null,
        ["weights"] = new[] { 1, 2 },
        ["notes"] = "one\ntwo",
        ["links"] = new[] { new Dictionary<string, Uri> { ["home"] = new("https://example.com/a") } },
    };

    [Fact]
    public void Yaml_is_written_as_people_write_it() => Assert.Equal(
        """
        title: "Tides: a primer"
        country: "NO"
        date: 2024-02-29
        draft: null
        weights:
          - 1
          - 2
        notes: |-
          one
          two
        links:
          - home: https://example.com/a

        """,
        FrontMatterWriter.Write(Sample, Yaml));

    [Fact]
    public void Toml_is_written_as_people_write_it() => Assert.Equal(
        """
        title = "Tides: a primer"
        country = "NO"
        date = 2024-02-29
        weights = [1, 2]
        notes = "one\ntwo"

        [[links]]
        home = "https://example.com/a"

        """,
        FrontMatterWriter.Write(Sample, Toml));

    [Fact]
    public void A_value_that_holds_itself_is_a_programmers_mistake()
    {
        var values = new Dictionary<string, object?>();
        values["self"] = values;

        Assert.Throws<ArgumentException>(() => FrontMatterWriter.Write(values, Yaml));
    }

    [Theory]
    [InlineData(Yaml)]
    [InlineData(Toml)]
    public void Generated_values_read_back_the_same_and_never_close_the_fence(FrontMatterFormat format)
    {
        var random = new Random(5);
        for (var i = 0; i < 2_000; i++)
        {
            var values = Map(random, 3, minimum: 1);
            var text = FrontMatterWriter.Write(values, format);
            var result = FrontMatterReader.Read(text, format, 100, 0);

            Assert.True(result.Values is not null, $"{result.Error}\n{text}");
            Assert.Equal(PlainValues.Describe(values), PlainValues.Describe(result.Values));
            Assert.DoesNotMatch(@"(?m)^(---|\+\+\+|\.\.\.)", text);
        }
    }

    private static Dictionary<string, object?> Map(Random random, int depth, int minimum = 0)
    {
        var map = new Dictionary<string, object?>();
        for (var count = random.Next(minimum, 4); count > 0; count--) map[Text(random)] = Value(random, depth - 1);
        return map;
    }

    private static object Value(Random random, int depth) => random.Next(depth > 0 ? 9 : 5) switch
    {
        < 3 => Text(random),
        < 5 => random.GetItems<object>(
            [true, long.MinValue, 7L, 2.0, -1e300, 1.5e-9, double.NaN, double.NegativeInfinity, new DateOnly(2024, 1, 2),
                new DateTime(2024, 1, 2, 3, 4, 5, 60),
                new DateTimeOffset(2024, 1, 2, 3, 4, 5, TimeSpan.FromMinutes(-330)), DateTimeOffset.UnixEpoch], 1)[0],
        < 7 => Enumerable.Range(0, random.Next(3)).Select(object? (_) => Value(random, depth - 1)).ToList(),
        _ => Map(random, depth),
    };

    private static string Text(Random random) => string.Concat(random.GetItems(
        [
            .. "ab :#-\n\n\t\r\0\"'\\[{,.1é\u0085\u00A0\u2028\uFEFF".Select(c => $"{c}"), "word", "🙂", "---", "+++", "...", "true", "<<",
            "2024-01-02", new string('k', 600),
        ],
        random.Next(5)));
}
