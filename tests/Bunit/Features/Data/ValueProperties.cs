using static MarkdownBlazor.Tests.DataPage;

namespace MarkdownBlazor.Tests;

public sealed class ValueProperties
{
    [Fact]
    public void No_value_can_change_the_structure()
    {
        const string Source = """
            # {$v}

            {$v} *a {$v}* [b {$v}](/p/x{$v}?q={$v} "{$v}") ![{$v}](/i/x{$v})

            | {$v} | b |
            |---|---|
            | c | {$v} |

            - {$v}
              > {$v}

            <div title="{$v}">{$v}</div>

            ```txt values
            x{$v}
            ```
            """;
        string[] pieces =
            ["**", "`", "```", "\n", "\n\n", "|", "<b>", "</div>", "[a](/b)", "{$v}", ":::", "# ", "- ", "\"", "&amp;", "\\", "..", "/", "$"];
        var tree = Parse(Source);
        var random = new Random(1);
        var expected = Shape("x");

        for (var round = 0; round < 300; round++)
        {
            var value = string.Concat(random.GetItems(pieces, random.Next(6)));
            Assert.Equal(expected, Shape(value));
            Assert.Equal(value, Bind(value).Children.OfType<ElementNode>().First().Children.GetText());
        }

        MarkdownTree Bind(string value) => tree.Bind(new Dictionary<string, object?> { ["v"] = value });

        string Shape(string value) => string.Join(' ', Dom.Parse(Bind(value).ToHtml()).QuerySelectorAll("*")
            .Select(element => $"{element.ParentElement!.LocalName}>{element.LocalName}{element.Attributes.Length}"));
    }
}
