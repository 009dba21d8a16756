using CsCheck;

namespace MarkdownBlazor.Tests;

/// <summary>Repair leaves well-formed text alone, also where it looks like a slip.</summary>
public sealed class WellFormedTextTests
{
    private static readonly MarkdownProcessor Repairing = new(Settings.Bind("Preset=Chat"));
    private static readonly MarkdownProcessor Plain = new(Settings.Bind("Preset=Chat", "Repair:Enabled=false"));

    private static readonly string[] Phrases =
    [
        "Some words", "**bold**", "**Label:** value", "*em*", "**a **b** c**", "***both***", "2 ** 3 ** 4", "x**2 + y**2", "a**(b+c)**d",
        "f(**a, **b)", "`**c: **d`", "`` ``` ``", "```span```", "\\*star\\*", "1\\. no", "C:\\\\Users\\\\sam\\\\.config", "`C:\\a\\.b`",
        "A: \\*b\\*", "[link](/a \"t\")", "[guide][g]", "[1] [2]", "[1](see page 4)", "calls[0](a / b)", "![1](/a.png)",
        "Wow! ![2](/b.png)",
        "<b>tag</b>", "List<string>", "<https://example.org/a>", "$a_1$", "\\(x\\)", "a • b", "|x| is a size", "https://example.org/a_b",
    ];

    private static readonly string[] Blocks =
    [
        "# Heading", "---", "[g]: /guide", "[n]: notes.md \"Notes\"", "[//]: # (A comment)", "[e]: mailto:a@example.org",
        "```py\ndef f():\n    \"\"\"\n    ```python\n    f()\n    ```\n    \"\"\"\n```",
        "```rust\n/// ```\n/// f();\n/// ```\nfn f() {}\n```",
        "```js\nconst s = \"```\";\nreturn a + ```\n\nnext()\n```", "````md\n```js\nx\n```\n````",
        "```md\n- a\n\n    ```\n    x\n    ```\n```",
        "```\nerror\n   ^~~~\n   ~~~\n```", "~~~\n```\n~~~", "```yaml\n- a\n      - b\n```", "Type ```\nto start.", "a ```b\nc:``` d",
        "| a | b |\n|---|--:|\n| 1 | 2 |", "a | b\n-|-", "| not a table |\n| at all |", "The year was\n1969. It rained.",
        "It was:\n1969. A year.",
        "<details>\n<summary>Log</summary>\nplain\n---\n</details>", "<div>\n<pre>\n- a\n**b**\n</pre>\n</div>",
        "<div\n  align=\"left\"\n>\nx\n</div>",
        "<div>\n<!--\n# a\n-->\n</div>", "<script> a(); </script>", "<style>\n* { margin: 0 }\n</style>", "<p> A paragraph.</p>",
        " 9. nine\n10. ten", "1. a\n 2. b\n  3. c", "- a\n - b", "- a\n\n      - code", "1. a\n\n- b", "Code:\n\n    <p>indented</p>",
    ];

    private static readonly Gen<string> Paragraph =
        Gen.OneOf(Phrases).Array[1, 5].Select(phrases => $"Text {string.Join(" and ", phrases)}.");

    [Fact]
    public void Generated_documents_read_the_same() => Document(depth: 2).Check(300, AssertSame);

    [Theory]
    [InlineData("Pass **args and **kwargs on.")]
    [InlineData("Use **kwargs. **Always** name them.")]
    [InlineData("Match **/*.cs and **/bin.")]
    [InlineData("2 ** n is **big**")]
    [InlineData("Write a ```python\n\n```\nx\n```")]
    [InlineData("> quoted\n|x| goes on")]
    public void A_look_alike_reads_the_same(string text) => AssertSame(text);

    [Fact]
    public void The_manual_reads_the_same() => Assert.All(ManualPage.Names, page => AssertSame(new ManualPage(page).Text));

    [Fact]
    public void The_manual_lists_each_example_of_the_specification_that_changes()
    {
        var plain = new MarkdownProcessor(Settings.Bind("Preset=CommonMark", "Security:Level=Trusted"));
        var repairing = new MarkdownProcessor(Settings.Bind("Preset=CommonMark", "Security:Level=Trusted", "Repair:Enabled=true"));
        var changed = CommonMarkTests.Texts.Index()
            .Where(example => plain.Parse(example.Item).ToHtml() != repairing.Parse(example.Item).ToHtml());
        var listed = new ManualPage("docs/repair.md").Rows("What changes in the specification").SelectMany(row => row[0].Split(", "));

        Assert.Equal(string.Join(", ", changed.Select(example => example.Index + 1)), string.Join(", ", listed.Select(int.Parse).Order()));
    }

    private static void AssertSame(string text) => Assert.Equal(Plain.Parse(text).ToHtml(), Repairing.Parse(text).ToHtml());

    /// <summary>A paragraph follows each block, so that no block's meaning rests on the one before it.</summary>
    private static Gen<string> Document(int depth)
    {
        var leaf = Gen.OneOf(Paragraph, Gen.OneOf(Blocks));
        var block = depth == 0 ? leaf : Gen.OneOf(leaf, leaf, Container(Document(depth - 1)));
        return Gen.Select(Paragraph, block, (text, next) => $"{text}\n\n{next}").Array[1, 3].Select(parts => string.Join("\n\n", parts));
    }

    private static Gen<string> Container(Gen<string> content) =>
        Gen.Select(Gen.OneOf("> ", "- ", "*   ", "1. ", "10. "), content.Array[1, 2], (marker, items) =>
        {
            var indent = marker == "> " ? marker : new string(' ', marker.Length);
            var separator = marker == "> " ? "\n>\n" : "\n\n";
            return string.Join(separator, items.Select(item => marker + item.Replace("\n", $"\n{indent}")));
        });
}
