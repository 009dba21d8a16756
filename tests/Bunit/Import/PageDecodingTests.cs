using System.Text;
using MarkdownBlazor.Import;

namespace MarkdownBlazor.Tests;

public class PageDecodingTests
{
    [Theory]
    [InlineData("<meta charset=Shift_JIS>", 932, "日本語")]
    [InlineData("<META HTTP-EQUIV='Content-Type' CONTENT='text/html; CHARSET=windows-1251'>", 1251, "Привет")]
    [InlineData("<?xml version='1.0' encoding='koi8-r'?>", 20866, "Привет")]
    [InlineData("<meta charset=gb2312>", 936, "中文")]
    [InlineData("<meta charset=ISO-8859-1>", 1252, "“café” €")]
    [InlineData("<!-- <meta charset=koi8-r> --><meta charset=unknown><meta charset=iso-8859-2>", 28592, "Łódź")]
    [InlineData("<meta charset=utf-16>", 65001, "Łódź")]
    [InlineData("", 65001, "Łódź")]
    public async Task A_declared_charset_is_honoured(string head, int codePage, string text)
    {
        var bytes = Encode($"{head}<p>{text}", codePage);

        AssertText(text, new HtmlImporter().Import(new MemoryStream(bytes)).Tree);
        AssertText(text, (await new HtmlImporter().ImportAsync(new MemoryStream(bytes), TestContext.Current.CancellationToken)).Tree);
    }

    [Fact]
    public void The_headers_charset_wins_over_the_pages() =>
        AssertText(
            "Привет",
            new HtmlImporter(new() { Charset = "koi8-r" })
                .Import(new MemoryStream(Encode("<meta charset=windows-1251>Привет", 20866))).Tree);

    [Theory]
    [InlineData(65001)]
    [InlineData(1200)]
    [InlineData(1201)]
    public void A_byte_order_mark_wins_over_both(int codePage) =>
        AssertText(
            "Привет",
            new HtmlImporter(new() { Charset = "koi8-r" })
                .Import(new MemoryStream(Encode("\uFEFF<meta charset=windows-1251>Привет", codePage))).Tree);

    [Fact]
    public void A_string_is_not_decoded_again() =>
        AssertText("Привет", new HtmlImporter().Parse("\uFEFF<meta charset=windows-1252>Привет"));

    [Theory]
    [InlineData("")]
    [InlineData("<meta charset=utf-8>")]
    public void Bytes_that_are_not_utf8_are_read_as_windows_1252_with_a_diagnostic(string head)
    {
        var tree = new HtmlImporter().Import(new MemoryStream(Encode($"{head}\r\n<p>café", 1252))).Tree;

        Assert.Equal("café", tree.ToPlainText());
        Assert.StartsWith("(2,7): warning MB008", Assert.Single(tree.Diagnostics).ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_binary_file_is_an_error()
    {
        var result = new HtmlImporter().Import(new MemoryStream("%PDF-1.7"u8.ToArray()));

        Assert.Equal((false, "MB009"), (result.HasArticle, Assert.Single(result.Tree.Diagnostics).Code));
    }

    [Fact]
    public void A_page_past_the_length_limit_is_an_error_and_is_not_read_to_its_end()
    {
        var importer = new HtmlImporter(new() { MaxLength = 100 });
        using var stream = new MemoryStream(Encoding.UTF8.GetBytes(new string('a', 1_000_000)));

        Assert.Equal("MB001", Assert.Single(importer.Parse(new string('a', 101)).Diagnostics).Code);
        Assert.Equal("MB001", Assert.Single(importer.Import(stream).Tree.Diagnostics).Code);
        Assert.InRange(stream.Position, 100, 20_000);
    }

    [Fact]
    public void The_html_format_reads_text_and_bytes_and_still_writes()
    {
        var options = new MarkdownOptions();
        options.Formats.AddHtmlImport(new() { Url = SamplePage.Url });
        var processor = new MarkdownProcessor(options);

        Assert.Equal("[a](https://example.com/a)\n", processor.From("<a href=/a>a</a>", "HTML").To("markdown").Text);
        Assert.Equal(
            "<p>Привет</p>",
            processor.From(new MemoryStream(Encode("<meta charset=koi8-r>Привет", 20866)), "html").To("html").Text.Trim());
    }

    private static byte[] Encode(string text, int codePage) =>
        (CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage)).GetBytes(text);

    private static void AssertText(string expected, MarkdownTree tree) =>
        Assert.Equal((expected, 0), (tree.ToPlainText(), tree.Diagnostics.Count));
}
