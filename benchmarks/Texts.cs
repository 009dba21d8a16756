using System.Text;

namespace MarkdownBlazor.Benchmarks;

public enum Shape
{
    /// <summary>Headings, prose, lists, code and tables in turn, as in a model's answer or a manual.</summary>
    Mixed,
    Fence,
    List,
    Table,
    InComponent,
    InTwoComponents,
    InDirective,
    InDetails,
    InQuote,
    InListItem,
    NestedList,
    FenceInListItem,
    TableInComponent,
}

/// <summary>Generated documents. The same arguments always give the same text.</summary>
public static class Texts
{
    private static readonly string[] Words =
        "the a view renders each block once and keeps its state while text arrives from server so that readers never wait for parser".Split(
            ' ');

    /// <summary>The components in the shapes are called Panel.</summary>
    public static string Make(Shape shape, int length) => shape switch
    {
        Shape.InComponent => Inside("<Panel>\n", "", Shape.Mixed, length),
        Shape.InTwoComponents => Inside("<Panel>\n<Panel>\n", "", Shape.Mixed, length),
        Shape.InDirective => Inside(":::note\n", "", Shape.Mixed, length),
        Shape.InDetails => Inside("<details>\n<summary>More</summary>\n\n", "", Shape.Mixed, length),
        Shape.InQuote => Inside("", "> ", Shape.Mixed, length),
        Shape.InListItem => Inside("1. Plan\n\n", "   ", Shape.Mixed, length),
        Shape.NestedList => Inside("- Parts\n", "  ", Shape.List, length),
        Shape.FenceInListItem => Inside("1. Run this:\n\n", "   ", Shape.Fence, length),
        Shape.TableInComponent => Inside("<Panel>\n", "", Shape.Table, length),
        _ => AtTopLevel(shape, length),
    };

    /// <summary>Options with a Panel that puts its children into a <c>section</c>.</summary>
    public static MarkdownOptions WithPanel()
    {
        var options = new MarkdownOptions();
        options.Components.Add("Panel", static call => builder =>
        {
            builder.OpenElement(0, "section");
            builder.AddContent(1, call.Children);
            builder.CloseElement();
        });
        return options;
    }

    /// <summary>Lines of prose in paragraphs of five, with a mask in every tenth line.</summary>
    public static string WithMasks(int lines)
    {
        var random = new Random(1);
        return string.Concat(Enumerable.Range(1, lines)
            .Select(i =>
                i % 5 == 0 ? "\n" : i % 10 == 3 ? $"{Prose(random, 4)} ::secret {i}:: {Prose(random, 4)}\n" : $"{Prose(random, 10)}\n"));
    }

    private static string TableHead => "| Name | Meaning | Default |\n|---|---|--:|\n";

    private static string Inside(string opening, string linePrefix, Shape content, int length) =>
        (opening + linePrefix + AtTopLevel(content, length).Replace("\n", "\n" + linePrefix, StringComparison.Ordinal))[..length];

    private static string AtTopLevel(Shape shape, int length)
    {
        var (text, random) =
            (new StringBuilder(shape switch { Shape.Fence => "```cs\n", Shape.Table => TableHead, _ => "" }), new Random(1));
        for (var i = 0; text.Length < length; i++)
        {
            text.Append(shape switch
            {
                Shape.Fence => CodeLine(i),
                Shape.List => Item(random),
                Shape.Table => Row(random),
                _ => Section(i, random),
            });
        }
        return text.ToString(0, length);
    }

    private static string Section(int number, Random random) =>
        $"## Part {number}: {Prose(random, 3)}\n\n{Prose(random, 45)}.\n\n{Item(random)}{Item(random)}{Item(random)}\n"
        + (number % 2 == 0 ? $"```cs\n{string.Concat(Enumerable.Range(0, 8).Select(CodeLine))}```\n\n" : $"> {Prose(random, 20)}.\n\n")
        + (number % 4 == 0 ? $"{TableHead}{Row(random)}{Row(random)}{Row(random)}\n" : $"{Prose(random, 30)}.\n\n");

    private static string Item(Random random) => $"- {Prose(random, 12)}\n";

    private static string Row(Random random) => $"| `{Words[random.Next(Words.Length)]}` | {Prose(random, 6)} | {random.Next(1000)} |\n";

    private static string CodeLine(int number) => $"    var value{number} = Compute(input[{number}], options);\n";

    private static string Prose(Random random, int words) =>
        string.Join(' ', Enumerable.Range(0, words).Select(_ => (Words[random.Next(Words.Length)], random.Next(40)) switch
        {
            (var word, 0) => $"**{word}**",
            (var word, 1) => $"`{word}`",
            (var word, 2) => $"[{word}](https://example.org/{word})",
            (var word, _) => word,
        }));
}
