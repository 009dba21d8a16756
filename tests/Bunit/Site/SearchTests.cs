namespace MarkdownBlazor.Tests.Site;

public sealed class SearchTests : IDisposable
{
    private readonly SiteFolder _folder = new()
    {
        ["tables.md"] = "# Tables\n\nRows and cells.\n\n## Alignment\n\nUse colons.\n\n## Spans\n\nJoin cells.",
        ["style.md"] = "# Styling\n\nTables, tables, tables, tables and more tables.\n\n## Wide tables\n\nThey scroll.",
        ["api.md"] = "---\ntitle: API\ndescription: Members.\n---\n`MarkdownView` takes a **sou**rce. ![Diagram](a.png) Ein Überblick.",
        ["ja.md"] = "# 概要\n\n東京都の天気予報を表示します。\n\n## 설치\n\n패키지를 설치합니다",
        ["closed.md"] = "---\nroles: staff\n---\n# Scrol",
    };

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("tables", "/tables /style#wide-tables /style")]
    [InlineData("TABL", "/tables /style#wide-tables /style")]
    [InlineData("talbes", "/tables /style#wide-tables /style")]
    [InlineData("lignment", "/tables#alignment")]
    [InlineData("tables colons", "/tables#alignment")]
    [InlineData("join cells", "/tables#spans")]
    [InlineData("join colons", "")]
    [InlineData("view", "/api")]
    [InlineData("source diagram members", "/api")]
    [InlineData("uberblick", "/api")]
    [InlineData("天気予報", "/ja")]
    [InlineData("京", "/ja")]
    [InlineData("패키지", "/ja#%EC%84%A4%EC%B9%98")]
    [InlineData("天報", "")]
    [InlineData("scrol", "/style#wide-tables")]
    [InlineData(" ?! ", "")]
    public async Task A_query_finds_sections_with_titles_first(string query, string expected) =>
        Assert.Equal(expected, string.Join(' ', (await SearchAsync(query)).Select(result => result.Url)));

    [Fact]
    public async Task The_excerpt_stands_around_the_match()
    {
        var filler = string.Concat(Enumerable.Repeat("lorem ipsum ", 40));
        _folder["long.md"] = $"{filler} the\n*needle* and needles {filler}";
        var result = Assert.Single(await SearchAsync("needle"));

        Assert.Matches("^…(lorem|ipsum) .{0,40}the needle and needles lorem .{0,120}(lorem|ipsum)…$", result.Excerpt);
        Assert.Equal(["needle", "needles"], result.Matches.Select(match => result.Excerpt[match]));
    }

    [Fact]
    public async Task The_index_follows_a_saved_file()
    {
        Assert.Empty(await SearchAsync("zebra"));
        _folder["api.md"] = "Zebra";
        _folder.Site.Refresh();

        Assert.Equal("api.md", Assert.Single(await SearchAsync("zebra")).Page.Path);
        Assert.Empty(await SearchAsync("members"));
        Assert.Same(_folder.Page("tables.md"), (await SearchAsync("rows"))[0].Page);
    }

    private async Task<IReadOnlyList<SiteSearchResult>> SearchAsync(string query) => (await _folder.Site.ReadAsAsync(null)).Search(query);
}
