using System.Text.Json.Serialization;

namespace MarkdownBlazor.Tests;

public partial class TypedFrontMatterTests
{
    public enum Stage
    {
        Idea,
        InReview,
    }

    [Theory]
    [InlineData("---\ntitle: T\nread-time: 5\ntags: [a, b]\nauthor: {full_name: A}\nday: 2024-03-01\n---")]
    [InlineData("+++\nTITLE = 'T'\nread_time = 5\ntags = ['a', 'b']\nday = 2024-03-01\n[author]\nfullName = 'A'\n+++")]
    public void Yaml_and_toml_fill_a_type_whatever_the_spelling_of_the_keys(string markdown)
    {
        var post = new MarkdownProcessor().Parse(markdown).GetFrontMatter(Context.Default.Post)!;

        Assert.Equal(("T", 5, "A", new DateOnly(2024, 3, 1)), (post.Title, post.ReadTime, post.Author?.FullName, post.Day));
        Assert.Equal(["a", "b"], post.Tags);
    }

    [Theory]
    [InlineData("en-US")]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    public void Values_are_read_as_their_author_means_them(string culture)
    {
        var post = Cultures.In(culture, () =>
            Read(
                "TITLE: 1984.5\nreadTime: '07'\ntags: 2024\ndraft: yes\nstage: IN-REVIEW\nday: 2024-03-01T23:00:00-05:00\nmoment: 2024-03-01",
                []));

        Assert.Equal(
            ("1984.5", 7, true, Stage.InReview, new DateOnly(2024, 3, 1)),
            (post.Title, post.ReadTime, post.Draft, post.Stage, post.Day));
        Assert.Equal(new DateTimeOffset(2024, 3, 1, 0, 0, 0, TimeSpan.Zero), post.Moment);
        Assert.Equal(["2024"], post.Tags);
    }

    [Fact]
    public void A_value_that_does_not_fit_is_reported_and_the_rest_is_read()
    {
        var post = Read(
            "readTime: long\ntitle: Ünï\nauthor: {fullName: [a]}\ndraft: true\nunknown: 1\nday: soon",
            ["'ReadTime'", "'Author'", "'Day'"]);

        Assert.Equal(("Ünï", 0, true), (post.Title, post.ReadTime, post.Draft));
    }

    [Theory]
    [InlineData("---\ntitle: a\nauthor:\n  read-time: 1\nread-time: long\n---", 5, 1)]
    [InlineData("---\n{ title: a, 'Read_Time': long }\n---", 2, 13)]
    [InlineData("+++\ntitle = 'a'\n  read_time = 'long'\n[author]\nread_time = 1\n+++", 3, 3)]
    public void A_value_that_does_not_fit_is_reported_at_its_key(string markdown, int line, int column)
    {
        new MarkdownProcessor().Parse(markdown).GetFrontMatter(Context.Default.Post, out var diagnostics);

        Assert.Equal(new(line, column), Assert.Single(diagnostics).Position);
    }

    [Fact]
    public void Missing_and_empty_values_keep_their_defaults()
    {
        Assert.Equal("Untitled", Read("title:\nreadTime:", []).Title);
        Assert.Equal("Untitled", new MarkdownProcessor().Parse("No front matter.").GetFrontMatter(Context.Default.Post)!.Title);
    }

    [Fact]
    public void A_missing_required_value_is_an_error_that_names_it()
    {
        Assert.Null(new MarkdownProcessor().Parse("---\nk: v\n---").GetFrontMatter(Context.Default.Page, out var diagnostics));
        Assert.Equal(
            "(1,1): error MB030: The front matter cannot be read as Page. It needs 'Slug'.",
            Assert.Single(diagnostics).ToString());
    }

    [Theory]
    [InlineData("---\na: 1\nb\n---\ntext", 3, 1)]
    [InlineData("+++\r\na = 1\r\na = 2\r\n+++\r\ntext", 3, 1)]
    public void Bad_front_matter_is_a_diagnostic_with_its_position(string markdown, int line, int column)
    {
        var tree = new MarkdownProcessor().Parse(markdown);

        Assert.Equal(("MB030", new SourcePosition(line, column)), (Assert.Single(tree.Diagnostics).Code, tree.Diagnostics[0].Position));
        Assert.Empty(tree.FrontMatter);
        Assert.EndsWith("text", tree.ToPlainText(), StringComparison.Ordinal);
    }

    [Fact]
    public void The_added_source_can_be_read_into_a_type_and_is_not_stored()
    {
        var tree = new MarkdownProcessor(new() { FrontMatter = { IncludeSource = true, SourceKey = "title", IncludeTree = true } })
            .Parse("# A");

        Assert.Equal("# A", tree.GetFrontMatter(Context.Default.Post)!.Title);
        Assert.Equal(tree.Children, tree.FrontMatter["tree"]);
        Assert.DoesNotContain("frontMatter", tree.ToJson(), StringComparison.Ordinal);
    }

    private static Post Read(string yaml, string[] misfits)
    {
        var post = new MarkdownProcessor().Parse($"---\n{yaml}\n---").GetFrontMatter(Context.Default.Post, out var diagnostics);
        Assert.Equal(
            misfits.Select(name => $"The front matter's {name} does not fit Post, and is left out."),
            diagnostics.Select(diagnostic => diagnostic.Message));
        return post!;
    }

    private sealed class Post
    {
        public string Title { get; set; } = "Untitled";

        public int ReadTime { get; set; }

        public bool Draft { get; set; }

        public Stage Stage { get; set; }

        public List<string> Tags { get; set; } = [];

        public Person? Author { get; set; }

        public DateOnly? Day { get; set; }

        public DateTimeOffset Moment { get; set; }
    }

    private sealed record Person(string FullName);

    private sealed class Page
    {
        public required string Slug { get; init; }
    }

    [JsonSerializable(typeof(Post))]
    [JsonSerializable(typeof(Page))]
    private sealed partial class Context : JsonSerializerContext;
}
