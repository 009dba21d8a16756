namespace MarkdownBlazor.Tests;

public sealed class CodeMetaTests
{
    [Theory]
    [InlineData("cs title=\"a b.cs\" {1,3-4} wrap start=5", "cs|a b.cs|1-1,3-4|wrap=,start=5")]
    [InlineData("js{2} TITLE='x'", "js|x|2-2|")]
    [InlineData("title=a.txt", "|a.txt||")]
    [InlineData("js [a.js] {0, 5-2, x, 7 - 8}", "js|a.js|7-8|")]
    [InlineData("js ins={1-2} \"two words\"", "js|||ins=1-2,two words=")]
    [InlineData("js {.wide} {3}", "js||3-3|")]
    [InlineData("js {99999999999}", "js|||")]
    public void The_meta_is_parsed_into_the_node(string info, string parts) =>
        Assert.Equal(parts, Describe(Assert.Single(FeaturePage.Parse($"```{info}\nx\n```").Infos<CodeInfo>())));

    [Theory]
    [InlineData(ComponentMap.BlockCode)]
    [InlineData("pre")]
    public void An_override_reads_the_meta(string name) =>
        Assert.Equal("a.cs" + "cs|a.cs|2-3|wrap=", Overridden(name, "```cs title=a.cs {2-3} wrap\nx\n```"));

    [Fact]
    public void A_language_override_takes_a_language_that_the_meta_touches() =>
        Assert.Equal("cs||1-1|y\n", Overridden(ComponentMap.CodeLanguage("cs"), "```cs{1}\nx\n```\n```js\ny\n```"));

    [Fact]
    public void With_the_feature_off_the_meta_stays_as_written() =>
        Assert.Equal(
            new CodeInfo("cs", "title=a.cs {2}"),
            Assert.Single(FeaturePage.Parse("```cs title=a.cs {2}\nx\n```", "CodeMeta:Enabled=false").Infos<CodeInfo>()));

    private static string Describe(CodeInfo info) =>
        $"{info.Language}|{info.Title}|{string.Join(',', info.MarkedLines.Select(range => $"{range.First}-{range.Last}"))}|{string.Join(',', info.Values.Select(value => $"{value.Key}={value.Value}"))}";

    private static string Overridden(string name, string markdown)
    {
        var options = new MarkdownOptions();
        options.Components.Add(name, context => builder => builder.AddContent(0, Describe(context.Code!)));
        return FeaturePage.Of(markdown, options).TextContent;
    }
}
