using System.Collections;
using System.Globalization;
using CsCheck;
using MarkdownBlazor.Features.FrontMatter;
using Tomlyn;
using Tomlyn.Model;
using Tomlyn.Parsing;

namespace MarkdownBlazor.Tests;

/// <summary>Holds our reader against Tomlyn.</summary>
public sealed class TomlComparisonTests
{
    private static readonly string[] Values =
    [
        "1", "-0", "+17", "1_000", "0xDEAD_beef", "0o17", "0b101", "1.5", "-2e-3", "6.02E+2_3", "inf", "-inf", "true", "false", "''", "'a\\b'",
        "\"\"", "\"a\\t\\u00e9\\U0001F642\\\"\\\\\"", "\"#\"", "\"\"\"\na\n  b\"\"\"", "\"\"\"a \\\n\n   b\"\"\"", "\"\"\"\"a\"\"\"\"\"",
        "'''\nit's\n'''", "''''a''''", "2031-05-06", "09:30:00", "09:30:00.25", "2031-05-06T09:30:00", "2031-05-06 09:30:00Z",
        "2031-05-06T09:30:00.5-07:00", "[]", "[1, 'a', [2],]", "[\n  1, # one\n  2\n]", "{}", "{ x = 1, y.z = [{ w = 2 }] }",
    ];

    private static readonly string[] Keys = ["a", "b", "a.b", "a . c", "b.a.c", "\"a\"", "'c d'", "1", "x-y_z", "\"\""];

    public static TheoryData<string> Malformed =>
    [
        "01", "1_", "1__0", "1.", ".5", "1e", "0x", "0b2", "+0x1", "9223372036854775808", "True", "word", "'a", "\"a\nb\"", "\"\\q\"",
        "\"\\uD800\"", "2031-13-01", "25:00:00", "[1 2]", "[,]", "{ x = 1, x = 2 }", "{ x }", "1 b = 2", "",
    ];

    [Fact]
    public void Generated_documents_read_as_in_Tomlyn()
    {
        var entry = Gen.Select(Gen.OneOf(Keys), Gen.OneOf(Values), (key, value) => $"{key} = {value}");
        var header = Gen.Select(Gen.OneOf(Keys), Gen.Bool, (key, isList) => isList ? $"[[{key}]] # list" : $"[ {key} ]");
        var compared = 0;
        Gen.Select(Gen.Int[0, 3], entry, header, (choice, first, second) => choice > 0 ? first : second).Array[1, 5].Check(1500, lines =>
        {
            var text = string.Join('\n', lines) + "\n";
            if (SyntaxParser.Parse(text, validate: true).HasErrors) return;

            // Tomlyn's model misplaces tables once a list of tables has other headers around it, so those have tests of their own.
            var headers = lines.Where(line => line[0] == '[').ToList();
            if (headers.Count > 1 && headers.Any(line => line[1] == '[')) return;

            compared++;
            Assert.Equal(Describe(TomlSerializer.Deserialize<TomlTable>(text)), Describe(TomlReader.Read(text, 100, [])));
        });
        Assert.InRange(compared, 500, 1500);
    }

    [Fact]
    public void A_list_of_tables_goes_on_after_another_table() => Assert.Equal(
        "{a: [{b: {x: 'in'}}, {}], c: {}}", Describe(TomlReader.Read("[[a]]\n[a.b]\nx = 'in'\n[c]\n[[a]]\n", 100, [])));

    [Fact]
    public void A_list_inside_a_list_belongs_to_its_last_item() => Assert.Equal(
        "{b: [{}, {a: {c: [{}]}}]}", Describe(TomlReader.Read("[[b]]\n[[b]]\n[[b.a.c]]\n", 100, [])));

    [Theory]
    [MemberData(nameof(Malformed))]
    public void A_malformed_value_is_refused(string value) =>
        Assert.Throws<FrontMatterException>(() => TomlReader.Read($"a = {value}\n", 100, []));

    [Theory]
    [InlineData("[a]\n[a]")]
    [InlineData("a = {}\n[a.b]")]
    [InlineData("a = []\n[[a]]")]
    [InlineData("a.b = 1\n[a]")]
    [InlineData("[[a]]\n[a]")]
    public void A_table_is_defined_once(string text) => Assert.Throws<FrontMatterException>(() => TomlReader.Read(text, 100, []));

    private static string Describe(object? value) => value switch
    {
        string text => $"'{text}'",
        IEnumerable<KeyValuePair<string, object?>> map =>
            $"{{{string.Join(", ", map.Select(entry => $"{entry.Key}: {Describe(entry.Value)}").Order())}}}",
        IEnumerable list => $"[{string.Join(", ", list.Cast<object>().Select(Describe))}]",
        TomlDateTime { Kind: TomlDateTimeKind.LocalDate } date => Describe(DateOnly.FromDateTime(date.DateTime.DateTime)),
        TomlDateTime { Kind: TomlDateTimeKind.LocalTime } time => Describe(TimeOnly.FromDateTime(time.DateTime.DateTime)),
        TomlDateTime { Kind: TomlDateTimeKind.LocalDateTime } local => Describe(local.DateTime.DateTime),
        TomlDateTime moment => Describe(moment.DateTime),
        _ => $"{value!.GetType().Name} {Tree.FrontMatterDates.Write(value) ?? Convert.ToString(value, CultureInfo.InvariantCulture)}",
    };
}
