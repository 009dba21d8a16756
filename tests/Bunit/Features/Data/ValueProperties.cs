using static MarkdownBlazor.Tests.DataPage;

namespace MarkdownBlazor.Tests;

public sealed class ValueProperties
{
    [Fact]
    public void After_any_edits_and_changes_of_data_a_view_shows_what_a_new_one_does()
    {
        const string Block = """
            ## Part {$n}

            :::if[$n > 1]
            ## Part
            Long text[^a] with <Field bind-value="x" value="{$n}" /> and {$state.x}.
            ::else
            - [a](/{$n})
            :::

            :::each[$list]{key=id}
            | a |
            |---|
            | <Chip>{$item.id}</Chip> |
            :::

            """;
        string[] insertions =
            ["x", "\n", "\n\n", ":::\n", "::else\n", ":::if[$n == 2]\n", "{$n}", "> ", "- ", "```\n", "<Card>\n", "</Card>\n"];
        var random = new Random(1);
        for (var round = 0; round < 12; round++)
        {
            var text = $"{(round % 2 == 0 ? "" : "<Card>\n")}{string.Concat(Enumerable.Repeat(Block + "\n", 6))}\n[^a]: Note {{$n}}.\n";
            var data = new Dictionary<string, object?>();
            using var view = View(data);
            for (var step = 0; step < 25; step++)
            {
                data["n"] = random.Next(4);
                data["list"] = random.GetItems([1, 2, 3, 4], random.Next(4)).Select(id => new { id }).ToList();
                var at = random.Next(text.Length);
                if (step % 3 == 1) text = text.Insert(text.LastIndexOf('\n', at) + 1, insertions[random.Next(insertions.Length)]);
                else if (step % 3 == 2) text = text.Remove(at, Math.Min(random.Next(30), text.Length - at));
                Assert.Equal(Html(text, data), view.Show(text).Html);
            }
        }
    }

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
