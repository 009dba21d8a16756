using System.Text;

namespace MarkdownBlazor.Tests;

/// <summary>Compares JSON, which holds every node, position and diagnostic.</summary>
public class FileTests
{
    private const string Clean = """
        ---
        TITLE: Café
        ratio: 1.5
        date: 2024-03-01 09:30
        notes: |
          one
          two
        ---
        # INDEX für I

        A *line* with a break\
        and <Missing /> in it.[^I]

        > [!IMPORTANT]
        > <DIV TITLE="I" STYLE="WIDTH:1.5em">[Link][ITEM]</DIV>

        :::INFO[Größe]
        ```INI {1}
        a
        ```
        :::

        | a | b |
        |---|--:|
        | ![](i.png#=10x20) | <a href="JAVASCRIPT:x">$i$</a> |

        [item]: MAILTO:i@example.com
        [^i]: Note.

        """;

    private static readonly MarkdownProcessor Processor = new();

    [Theory]
    [InlineData("\uFEFF", "\n")]
    [InlineData("", "\r\n")]
    [InlineData("", "\r")]
    [InlineData("\uFEFF", "\r\n")]
    public void A_mark_and_other_line_ends_change_nothing_not_even_positions(string mark, string lineEnd) =>
        Assert.Equal(Processor.Parse(Clean).ToJson(), Processor.Parse(mark + Clean.ReplaceLineEndings(lineEnd)).ToJson());

    [Theory]
    [InlineData(0)]
    [InlineData(0xD800)]
    [InlineData(0xDC00)]
    public void Nul_and_a_lone_surrogate_are_one_replacement_character(int code)
    {
        static string With(char c) =>
            Clean.Replace("Café", $"Ca{c}", StringComparison.Ordinal)
                .Replace("with a", $"{c} a", StringComparison.Ordinal)
                .Replace("and <", $"{c} <", StringComparison.Ordinal);
        var (clean, tree) = (Processor.Parse(With('\uFFFD')), Processor.Parse(With((char)code)));

        Assert.Equal(clean.ToJson(), tree.ToJson());
        Assert.Equal(clean.ToHtml(), tree.ToHtml());
    }

    [Theory]
    [InlineData("#\tA\n\n-\tb\n\n\tc\n\n>\td", "# A\n\n-   b\n\n    c\n\n>   d")]
    [InlineData("\tcode", "    code")]
    [InlineData("|\ta\t|\n|\t-\t|\n|\tb\t|", "| a |\n| - |\n| b |")]
    [InlineData("---\t\nk:\tv\n---\t\n:::note\t\na\n:::\t\nb", "---\nk: v\n---\n:::note\na\n:::\nb")]
    public void Tabs_read_as_spaces_do(string tabs, string spaces)
    {
        Assert.Equal(Processor.Parse(spaces).ToHtml(), Processor.Parse(tabs).ToHtml());
        Assert.Equal(Processor.Parse(spaces).FrontMatter, Processor.Parse(tabs).FrontMatter);
    }

    [Fact]
    public void A_tab_is_one_column() =>
        Assert.Equal(new(2, 5), Assert.Single(Processor.Parse("a\n-\tb\t<Missing />").Diagnostics).Position);

    [Theory]
    [InlineData("utf-8", "")]
    [InlineData("utf-8", "\uFEFF")]
    [InlineData("utf-16", "")]
    [InlineData("utf-16", "\uFEFF")]
    [InlineData("utf-16BE", "")]
    [InlineData("utf-16BE", "\uFEFF")]
    public async Task A_stream_reads_as_the_string_does_and_stays_open(string encoding, string mark)
    {
        using var stream = new MemoryStream(Encoding.GetEncoding(encoding).GetBytes(mark + Clean.ReplaceLineEndings("\r\n")));

        Assert.Equal(Processor.Parse(Clean).ToJson(), Processor.Parse(stream).ToJson());
        stream.Position = 0;
        Assert.Equal(Processor.Parse(Clean).ToJson(), (await Processor.ParseAsync(stream, TestContext.Current.CancellationToken)).ToJson());
        Assert.True(stream.CanRead);
    }

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void Windows_1252_is_read_with_a_warning_at_the_first_odd_byte(string lineEnd)
    {
        var tree = Processor.Parse(new MemoryStream(Encoding.Latin1.GetBytes(Clean.ReplaceLineEndings(lineEnd))));

        Assert.Equal(Processor.Parse(Clean).ToHtml(), tree.ToHtml());
        Assert.StartsWith(
            "(2,11): warning MB008: The byte 0xE9 is not valid UTF-8", tree.Diagnostics[0].ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_binary_file_is_an_error_that_names_it()
    {
        var diagnostic = Assert.Single(Processor.Parse(new MemoryStream(Convert.FromHexString("89504E470D0A1A0A0000"))).Diagnostics);

        Assert.Equal(("MB009", DiagnosticSeverity.Error), (diagnostic.Code, diagnostic.Severity));
        Assert.Contains("PNG", diagnostic.Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_stream_is_read_no_further_than_the_length_limit()
    {
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(new string('a', 1_000_000)));

        Assert.Equal("MB001", Assert.Single(new MarkdownProcessor(new() { Limits = { MaxLength = 100 } }).Parse(stream).Diagnostics).Code);
        Assert.InRange(stream.Position, 100, 20_000);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void The_current_culture_changes_nothing(string culture)
    {
        static string Run()
        {
            var processor = new MarkdownProcessor();
            var tree = processor.Parse(Clean);
            return tree.ToJson()
                + tree.ToHtml()
                + tree.ToMarkdown()
                + string.Concat(tree.Diagnostics)
                + processor.From(tree.ToJson(), "JSON").ToTree().ToJson();
        }

        Assert.Equal(Cultures.In("en-US", Run), Cultures.In(culture, Run));
    }
}
