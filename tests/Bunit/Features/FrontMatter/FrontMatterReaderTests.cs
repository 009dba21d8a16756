using MarkdownBlazor.Features.FrontMatter;
using static MarkdownBlazor.FrontMatterFormat;

namespace MarkdownBlazor.Tests;

public class FrontMatterReaderTests
{
    [Theory]
    [InlineData("Hello", "'Hello'")]
    [InlineData("'12'", "'12'")]
    [InlineData("!!str 12", "'12'")]
    [InlineData("!!float 12", "12d")]
    [InlineData("!System.IO.FileInfo a.txt", "'a.txt'")]
    [InlineData("-12", "-12")]
    [InlineData("0x1F", "31")]
    [InlineData("0o17", "15")]
    [InlineData("01234", "'01234'")]
    [InlineData("123456789012345678901234567890", "'123456789012345678901234567890'")]
    [InlineData("1.5e3", "1500d")]
    [InlineData("1e999", "'1e999'")]
    [InlineData("1,5", "'1,5'")]
    [InlineData("1.2.3", "'1.2.3'")]
    [InlineData("-.inf", "-Infinityd")]
    [InlineData("True", "true")]
    [InlineData("no", "'no'")]
    [InlineData("~", "null")]
    [InlineData("", "null")]
    [InlineData("12:30", "'12:30'")]
    [InlineData("2024-02-29", "DateOnly 2024-02-29")]
    [InlineData("2023-02-29", "'2023-02-29'")]
    [InlineData("2024-02-29 09:30", "DateTime 2024-02-29T09:30:00")]
    [InlineData("2024-02-29T09:30:15.5Z", "DateTimeOffset 2024-02-29T09:30:15.5000000+00:00")]
    [InlineData("2024-02-29 09:30:15 -0500", "DateTimeOffset 2024-02-29T09:30:15-05:00")]
    [InlineData("[a, 1, {b: c}]", "['a', 1, {b: 'c'}]")]
    [InlineData(">-\n  folded\n  lines", "'folded lines'")]
    [InlineData("🙂 日本", "'🙂 日本'")]
    [InlineData("\"\\U0001F642\"", "'🙂'")]
    public void A_yaml_value_has_a_plain_type(string yaml, string expected) =>
        Assert.Equal($"{{k: {expected}}}", Describe($"k: {yaml}\n", Yaml));

    [Theory]
    [InlineData("k = \"a\\tb\"", "{k: 'a\tb'}")]
    [InlineData("z = 1_000\n'a b' = 1.0\nm = true", "{z: 1000, a b: 1d, m: true}")]
    [InlineData("k = 2024-02-29", "{k: DateOnly 2024-02-29}")]
    [InlineData("k = 09:30:00", "{k: TimeOnly 09:30:00}")]
    [InlineData("k = 2024-02-29T09:30:00", "{k: DateTime 2024-02-29T09:30:00}")]
    [InlineData("k = 2024-02-29T09:30:00Z", "{k: DateTimeOffset 2024-02-29T09:30:00+00:00}")]
    [InlineData("k = 2024-02-29T09:30:00+02:00", "{k: DateTimeOffset 2024-02-29T09:30:00+02:00}")]
    [InlineData("k = [[1], [], { a = 1 }]", "{k: [[1], [], {a: 1}]}")]
    [InlineData("a.x = 1\nb = 2\na.y = 3", "{a: {x: 1, y: 3}, b: 2}")]
    [InlineData("[a.x]\nk = 1\n[b]\n[a]\nk = 2", "{a: {x: {k: 1}, k: 2}, b: {}}")]
    [InlineData("[[a]]\nk = 1\n[b]\n[[a]]\nk = 2\n[c]\n[a.sub]\nk = 3", "{a: [{k: 1}, {k: 2, sub: {k: 3}}], b: {}, c: {}}")]
    [InlineData("[[a]]\n[[a.b]]\nk = 1\n[[a.b]]\nk = 2\n[[a]]\n[[a.b]]\nk = 3", "{a: [{b: [{k: 1}, {k: 2}]}, {b: [{k: 3}]}]}")]
    public void Toml_has_plain_values_in_source_order(string toml, string expected) => Assert.Equal(expected, Describe(toml + "\n", Toml));

    [Fact]
    public void Aliases_and_merges_are_resolved_and_own_keys_win() => Assert.Equal(
        "{base: {a: 1, b: 2}, one: {b: 3, a: 1}, two: {a: 4, b: 2}}",
        Describe("base: &x {a: 1, b: 2}\none: {b: 3, <<: *x}\ntwo: {<<: [*x], a: 4}\n", Yaml));

    [Theory]
    [InlineData(Yaml, "list: [1]\n")]
    [InlineData(Toml, "list = [1]\n")]
    public void Values_cannot_be_changed_through_a_cast(FrontMatterFormat format, string text)
    {
        var values = Read(text, format).Values!;

        Assert.Throws<NotSupportedException>(((IDictionary<string, object?>)values).Clear);
        Assert.Throws<NotSupportedException>(((IList<object?>)values["list"]!).Clear);
    }

    [Theory]
    [InlineData(Yaml, "Just a sentence.\n")]
    [InlineData(Yaml, "# A heading\n")]
    [InlineData(Yaml, "- a: 1\n- b\n")]
    [InlineData(Yaml, "\n**Agenda:** budget review\n\nBring your figures.\n")]
    [InlineData(Yaml, "https://example.com/a\n\n@all\n")]
    [InlineData(Yaml, "[A link](a.md): read it\n")]
    [InlineData(Toml, "Just a sentence.\n")]
    [InlineData(Toml, "# A heading\n")]
    [InlineData(Toml, "[A link](a.md)\n")]
    public void Prose_is_neither_a_mapping_nor_an_error(FrontMatterFormat format, string text) => Assert.Equal(default, Read(text, format));

    [Theory]
    [InlineData(Yaml, "a: 🙂\nb\n", 6)]
    [InlineData(Yaml, "# note\na:\n  *missing\n", 12)]
    [InlineData(Yaml, "a: &x\n  - 1\n  b: 2\n", 14)]
    [InlineData(Yaml, "a: 1\n\0b: 2\n", 5)]
    [InlineData(Yaml, "a: 1\n--- b\n", 5)]
    [InlineData(Toml, "a = 1\nb = = 2\n", 10)]
    [InlineData(Toml, "a = '🙂'\na = 2\n", 9)]
    [InlineData(Toml, "a = [1]\na = [2]\n", 8)]
    [InlineData(Toml, "[t]\na = 1\na.b = 2\n", 10)]
    [InlineData(Toml, "a = [1,\n", 8)]
    public void A_broken_mapping_is_an_error_with_its_offset(FrontMatterFormat format, string text, int offset)
    {
        var result = Read(text, format);

        Assert.Null(result.Values);
        Assert.Matches(@"^The (YA|TO)ML front matter cannot be read\. [^(\n]", result.Error);
        Assert.Equal(offset, result.ErrorOffset);
        Assert.DoesNotContain("Limits:", result.Error);
    }

    [Theory]
    [InlineData("a: 1\nb: c: d\n", "{a: 1, b: 'c: d'}", 8)]
    [InlineData("a: Ends with:\nb: 2\n", "{a: 'Ends with:', b: 2}", 3)]
    [InlineData("a: [file] [line] # both\n", "{a: '[file] [line] # both'}", 3)]
    [InlineData("a: @sam\nb: `code` here\n", "{a: '@sam', b: '`code` here'}", 3, 11)]
    [InlineData("a: \"Boats\" again\n", "{a: '\"Boats\" again'}", 3)]
    [InlineData("a: 'Tis\nb: it's so\n", "{a: ''Tis', b: 'it's so'}", 3)]
    [InlineData("a: > 5\nb: - x\nc: & co\n", "{a: '> 5', b: '- x', c: '& co'}", 3, 10, 17)]
    [InlineData("a: *.md\nb: **bold** text\n", "{a: '*.md', b: '**bold** text'}", 11, 3)]
    [InlineData("a: {{ title }}\n", "{a: '{{ title }}'}", 3)]
    [InlineData("a: &x [*x]\n", "{a: '&x [*x]'}", 6)]
    [InlineData("a: \"C:\\Users\"\n", "{a: '\"C:\\Users\"'}", 3)]
    [InlineData("a: Use for\n  this: and that\nb: 2\n", "{a: 'Use for this: and that', b: 2}", 3)]
    [InlineData("a:\n  - b: c: d\n    e: 1\n  - @sam\n", "{a: [{b: 'c: d', e: 1}, '@sam']}", 10, 28)]
    [InlineData("a: 🙂\na: 2\n", "{a: 2}", 6)]
    public void A_slip_in_yaml_is_read_as_typed_with_a_warning_at_its_place(string text, string expected, params int[] offsets)
    {
        Assert.Equal(expected, Describe(text, Yaml));
        Assert.Equal(offsets, Read(text, Yaml).Warnings!.Select(warning => warning.Offset));
    }

    [Theory]
    [InlineData("k{0}: [a,\n")]
    [InlineData("k{0}: a: b\n")]
    [InlineData("k: {0}\n")]
    public void Only_so_many_slips_are_forgiven(string line) =>
        Assert.NotNull(Read(string.Concat(Enumerable.Range(0, 5_000).Select(i => line.Replace("{0}", $"{i}"))), Yaml).Error);

    [Theory]
    [InlineData(Yaml, "a: ", "[", "")]
    [InlineData(Yaml, "a: ", "{a: ", "")]
    [InlineData(Yaml, "a:\n", "- ", "x")]
    [InlineData(Toml, "a = ", "[", "")]
    [InlineData(Toml, "a = ", "{a = ", "")]
    [InlineData(Toml, "", "a.", "a = 1")]
    [InlineData(Toml, "k = 1\n[", "a.", "a]")]
    public void Endless_nesting_is_over_the_limit(FrontMatterFormat format, string start, string level, string end) =>
        Assert.Contains("Limits:MaxDepth", Read(start + string.Concat(Enumerable.Repeat(level, 100_000)) + end, format).Error);

    [Theory]
    [InlineData(Yaml, "a: ")]
    [InlineData(Toml, "a = ")]
    public void Nesting_is_allowed_up_to_the_limit(FrontMatterFormat format, string key)
    {
        Assert.NotNull(Read(key + new string('[', 99) + new string(']', 99), format).Values);
        Assert.Contains("Limits:MaxDepth", Read(key + new string('[', 100) + new string(']', 100), format).Error);
    }

    [Theory]
    [InlineData("*a{0}, *a{0}", 40, "MaxGrowth")]
    [InlineData("*a{0}", 150, "MaxDepth")]
    public void Aliases_cannot_multiply_or_deepen_the_values(string items, int lines, string limit)
    {
        var text = "a0: &a0 [x]\n"
            + string.Concat(Enumerable.Range(0, lines)
                .Select(i => $"a{i + 1}: &a{i + 1} [{items.Replace("{0}", $"{i}", StringComparison.Ordinal)}]\n"));

        var result = Read(text, Yaml);

        Assert.Contains($"Limits:{limit}", result.Error, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Yaml, "k: ")]
    [InlineData(Toml, "k = ")]
    public void Any_text_after_a_key_gives_values_or_an_error(FrontMatterFormat format, string key)
    {
        string[] pieces =
        [
            .. "[]{}:,-?&*!|>'\"%@`#=.\\ \n\t\0a1é\uD800".Select(c => $"{c}"), "\\u", "\\U", "D800", "FFFFFFFF", "0x", "0o7", "9999-99-99",
            "2024-01-01", "T25:00:00", "+99:00", "\"\"\"", "<<", "\n  ", "%C3", "99999999999999999999",
        ];
        var random = new Random(1);
        for (var i = 0; i < 5_000; i++)
        {
            var text = key + string.Concat(random.GetItems(pieces, random.Next(1, 9)));
            var result = Read(text, format);
            Assert.True(result.Values is null != result.Error is null, text);
        }
    }

    private static FrontMatterResult Read(string text, FrontMatterFormat format) =>
        FrontMatterReader.Read(text, format, maxDepth: 100, maxGrowth: 100_000);

    private static string Describe(string text, FrontMatterFormat format) =>
        Read(text, format) is var result && result.Error is { } error ? error : PlainValues.Describe(result.Values);
}
