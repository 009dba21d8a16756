using MarkdownBlazor.Features.FrontMatter;
using SharpYaml;
using SharpYaml.Events;

namespace MarkdownBlazor.Tests;

/// <summary>SharpYaml says what is right.</summary>
public sealed class YamlParserTests
{
    private static readonly string[] Keys =
        ["a:", "b c:", "'d: e':", "\"f\\tg\" :", "h-1.x:", "&k i:", "-", "-", "- j:", "- -", "? k", "12:30:", "日本:"];

    private static readonly string[] Values =
    [
        "", "", "", "text", "two words ", "-1", "a#b", "a # note", "# note", "https://example.org/a?b=c#d", "it's \"so\"", "a, [b]",
        "'it''s'", "''", "🙂", "\"\\\"\\\\\\n\\x41\\u00e9\\U0001F642\\_\\/\"", "\" a # b \"", "[]", "{}", "[a, 'b', [c], ]",
        "{a: 1, b, 'c': [d e]}", "[a: 1, b]", "{\"a\":1}", "[ a ,b ] # note", "&x", "&x text", "&x [a]", "*x", "!!str 1", "!t &y a",
        "!!map", "[&x a, *x, !!int 1]", "a: b", "[a", "'a", "@a", "\"\\q\"", "[a,,b]", "| a", "one\n>two\n\n>three",
        "'one \n> two\n\n>three'", "\"one \\\n> two\\ \n>three\"", "[a,\n>b # note\n>]", "{a: b\n>c,\n>d:\n> e}",
        "|\n>one\n> two\n\n># three", "|-\n>one\n", "|+\n>one\n\n", "|2\n> one\n>two", "| # note\n\n>one", "|",
        ">\n>one\n>two\n\n>three\n> four\n>five", ">-\n>one\n>\n>two", ">+\n",
    ];

    [Fact]
    public void Generated_documents_read_as_in_SharpYaml_and_fail_where_it_does()
    {
        var (random, valid) = (new Random(1), 0);
        for (var i = 0; i < 10_000; i++)
        {
            var text = "top:\n" + string.Concat(Enumerable.Range(0, random.Next(1, 5)).Select(_ => Line(random)));
            var (expected, actual) = (Expected(text), Actual(text));
            Assert.True(expected == actual, $"{text}\nSharpYaml: {expected}\nOurs: {actual}");
            if (expected is not null) valid++;
        }
        Assert.InRange(valid, 1_000, 9_000);
    }

    [Theory]
    [InlineData("? a\n: b\n? c\n? d\n:\n- e\n")]
    [InlineData("a:\n- b: 1\n  c:\n  - 2\n  -\n    d: 3\ne: 4")]
    [InlineData("  a: 1\n  b: 2\n...\n# note\n")]
    [InlineData("{a: 1,\n b: [2]}\n")]
    [InlineData("a:\n  &x\n  b: 1\nc: !<tag:yaml.org,2002:int> '1'\n")]
    [InlineData("a:\tb\t# note\nc: d\te\n")]
    [InlineData("a: |\n  b")]
    public void A_rare_form_reads_as_in_SharpYaml(string text) => Assert.Equal(Expected(text) ?? "a valid document", Actual(text));

    [Fact]
    public void A_pair_of_escapes_is_one_character_as_in_json() => Assert.Equal("🙂", YamlParser.Parse("\"\\uD83D\\uDE42\"", 10).Text);

    /// <summary>A '>' that starts a line of a value stands for the indent that continues it.</summary>
    private static string Line(Random random)
    {
        var (indent, key) = (new string(' ', 2 * random.Next(random.Next(4))), Keys[random.Next(Keys.Length)]);
        var further = indent + (key is ['-', ' ', ..] ? "    " : "  ");
        return $"{indent}{key} {Values[random.Next(Values.Length)].Replace("\n>", $"\n{further}", StringComparison.Ordinal)}\n";
    }

    private static string? Actual(string text)
    {
        try
        {
            return Describe(YamlParser.Parse(text, 100));
        }
        catch (FrontMatterException)
        {
            return null;
        }
    }

    private static string Describe(YamlNode node) =>
        Head(
            node.Kind,
            node.Anchor,
            node.Tag?.Replace("!!", "tag:yaml.org,2002:", StringComparison.Ordinal)
                .Replace("!<", "", StringComparison.Ordinal)
                .TrimEnd('>'),
            node.Text)
        + (node.Kind is YamlKind.List or YamlKind.Map ? $"{string.Concat(node.Children.Select(Describe))};" : "");

    private static string Head(YamlKind kind, string? anchor, string? tag, string text = "") => $"{kind}({anchor},{tag},{text})";

    private static string? Expected(string text)
    {
        var (parser, result) = (Parser.CreateParser(new StringReader(text)), "");
        try
        {
            while (parser.MoveNext())
            {
                result += parser.Current switch
                {
                    Scalar scalar =>
                        Head(scalar.Style == ScalarStyle.Plain ? YamlKind.Plain : YamlKind.Text, scalar.Anchor, scalar.Tag, scalar.Value),
                    AnchorAlias alias => Head(YamlKind.Alias, null, null, alias.Value),
                    SequenceStart list => Head(YamlKind.List, list.Anchor, list.Tag),
                    MappingStart map => Head(YamlKind.Map, map.Anchor, map.Tag),
                    SequenceEnd or MappingEnd => ";",
                    _ => "",
                };
            }
            return result;
        }
        catch (YamlException)
        {
            return null;
        }
    }
}
