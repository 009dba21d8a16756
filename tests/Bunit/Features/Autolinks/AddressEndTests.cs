namespace MarkdownBlazor.Tests;

public sealed class AddressEndTests
{
    [Theory]
    [InlineData("*https://a.org/x*s ~~https://a.org/~y~~z ==www.a.org==的", "https://a.org/x¦https://a.org/~y¦www.a.org")]
    [InlineData("**a** https://a.org/**/b **https://a.org/**c", "https://a.org/**/b¦https://a.org/")]
    [InlineData("见**甲**和**https://a.org/x**吧", "https://a.org/x")]
    [InlineData("*see https://a.org/web/*/b now*", "https://a.org/web/*/b")]
    [InlineData(
        "«https://a.org/b» https://a.org/c… https://a.org/d، https://a.org/e। https://a.org/f🎉",
        "https://a.org/b¦https://a.org/c¦https://a.org/d¦https://a.org/e¦https://a.org/f")]
    [InlineData("www.a.orgへ http://localhost:80를 https://a.org’s", "www.a.org¦http://localhost:80¦https://a.org")]
    [InlineData(
        "https://例え.jp/東京 https://a.org/wiki/Bose–Einstein https://a.org/L’Été https://bücher.de",
        "https://例え.jp/東京¦https://a.org/wiki/Bose–Einstein¦https://a.org/L’Été¦https://bücher.de")]
    [InlineData("(https://a.org/x)에서 https://a.org/y,然后 https://a.org/(甲)乙", "https://a.org/x¦https://a.org/y¦https://a.org/(甲)乙")]
    [InlineData("See <www.example.org>.", "www.example.org")]
    [InlineData("a_@b.org a._c@b.org __d@b.org", "a_@b.org¦a._c@b.org¦__d@b.org")]
    [InlineData("_a@b.org_ and _c@b.org is here_", "a@b.org¦c@b.org")]
    public void An_address_ends_where_a_reader_ends_it(string markdown, string expected) =>
        Assert.Equal(expected, Reading.Of(markdown, "a"));

    [Fact]
    public void The_GitHub_preset_reads_on_as_GFM_does() =>
        Assert.Equal("https://a.org/x—y", Reading.Of("https://a.org/x—y", "a", "Preset=GitHub"));
}
