using System.Globalization;
using System.Text.Json.Serialization;

namespace MarkdownBlazor.Tests;

/// <summary>Reading front matter as a type changes no value, drops no default and throws nothing.</summary>
public partial class FaithfulFrontMatterTests
{
    private static readonly MarkdownProcessor Processor = new();

    public interface IShape;

    [Theory]
    [InlineData("---", ": ", "1.10 0x1F 1234e56 0o17 +5 -0 .5 1. True .inf 0.12345678901234567890 2024-03-01T09:30:00.000+00:00")]
    [InlineData("+++", " = ", "1.10 0x1F 1234e56 0b11 +5 1_000 inf 09:30:00.50 2024-03-01T09:30:00.000+00:00")]
    public void A_string_gets_the_text_as_typed_also_after_the_tree_is_stored_or_written(string fence, string sign, string spellings)
    {
        foreach (var typed in spellings.Split(' '))
        {
            var tree = Processor.Parse($"{fence}\nnote{sign}'🙂'\ntitle{sign}{typed} # c\ntags{sign}[{typed}]\n{fence}");
            foreach (var version in new[] { tree, Processor.From(tree.ToJson(), "json").ToTree(), Processor.Parse(tree.ToMarkdown()) })
            {
                var post = version.GetFrontMatter(FaithfulJson.Default.Post)!;
                Assert.Equal((typed, typed), (post.Title, Assert.Single(post.Tags)));
            }
        }
    }

    [Theory]
    [InlineData("---\nprice: 12345678901234567.890\n---", "12345678901234567.890")]
    [InlineData("---\nprice: 123456789012345678901234\n---", "123456789012345678901234")]
    [InlineData("---\nprice: '019.90'\n---", "19.90")]
    [InlineData("---\nprice: 0x10\n---", "16")]
    [InlineData("+++\nprice = 1_234_567_890_123_456.789\n+++", "1234567890123456.789")]
    public void A_decimal_keeps_its_digits(string markdown, string expected) =>
        Assert.Equal(
            expected, Processor.Parse(markdown).GetFrontMatter(FaithfulJson.Default.Post)!.Price.ToString(CultureInfo.InvariantCulture));

    [Fact]
    public void Other_types_that_are_read_from_text_get_it_as_typed()
    {
        var post = Read("since: 1.10\nviews: 18446744073709551615", []);

        Assert.Equal((new Version(1, 10), ulong.MaxValue), (post.Since, post.Views));
    }

    [Theory]
    [InlineData("other: 1")]
    [InlineData("order:\ntitle: ~")]
    [InlineData("order: soon", "Order")]
    public void An_init_property_keeps_its_default_without_a_value(string yaml, params string[] misfits)
    {
        var post = Read(yaml, misfits);

        Assert.Equal((100, "Untitled", "page"), (post.Order, post.Title, post.Template));
        Assert.Equal(["misc"], post.Tags);
    }

    [Fact]
    public void Defaults_hold_at_any_depth_and_give_way_to_a_zero()
    {
        var post = Read("order: 0\nlayout: wide\nlead: {name: A}\nteam: [{name: B, rank: 0}]\nroles: {x: {name: C}}\nbox: {height: 1}", []);

        Assert.Equal((0, "wide", new Box { Height = 1 }), (post.Order, post.Template, post.Box));
        Assert.Equal([new("A"), new("B") { Rank = 0 }, new Person("C")], [post.Lead!, post.Team![0], post.Roles!["x"]]);
    }

    [Fact]
    public void What_would_throw_is_left_out_and_reported()
    {
        var post = Read("shape: {sides: 3}\ntitle: T\nshapes: [{}]\nstars: 9\nkind: System.String", ["Shape", "Shapes", "Stars", "Kind"]);

        Assert.Equal(("T", null, 0), (post.Title, post.Shape, post.Stars));
    }

    [Fact]
    public void A_constructor_that_throws_costs_its_entry_or_else_the_result()
    {
        var tree = Processor.Parse("---\nslug: a\nrank: -1\n---");

        Assert.Equal(new("a"), tree.GetFrontMatter(FaithfulJson.Default.Checked, out var problems));
        Assert.Equal(new(3, 1), Assert.Single(problems).Position);

        Assert.Null(Processor.Parse("---\nrank: 1\n---").GetFrontMatter(FaithfulJson.Default.Checked, out problems));
        Assert.Equal(DiagnosticSeverity.Error, Assert.Single(problems).Severity);
    }

    [Theory]
    [InlineData("---\npin: ::HIDDEN::\npin: 2\n---")]
    [InlineData("---\nclass: Foo::Bar\npin: ::HIDDEN::\npin: 2\n---")]
    [InlineData("---\n::HIDDEN::: 1\n::HIDDEN::: 2\n---")]
    [InlineData("---\npin: code: ::HIDDEN\n  HIDDEN::\n---")]
    [InlineData("---\n\nopen: '`'\npin: ::HIDDEN::\nclose: '`'\n\n---")]
    public void A_slip_or_a_block_that_is_taken_for_prose_keeps_its_secrets(string markdown)
    {
        var tree = new MarkdownProcessor(new() { Mask = { Enabled = true }, FrontMatter = { IncludeSource = true } }).Parse(markdown);

        Assert.DoesNotContain("HIDDEN", $"{tree.ToJson()}{tree.FrontMatter["source"]}");
    }

    private static Post Read(string yaml, string[] misfits)
    {
        var post = Processor.Parse($"---\n{yaml}\n---").GetFrontMatter(FaithfulJson.Default.Post, out var problems);
        Assert.Equal(misfits.Order(), problems.Select(problem => problem.Message.Split('\'')[2]).Order());
        return post!;
    }

    private record struct Box()
    {
        public int Width { get; init; } = 640;

        public int Height { get; init; }
    }

    private sealed class Post
    {
        public string Title { get; init; } = "Untitled";

        public int Order { get; init; } = 100;

        [JsonPropertyName("layout")]
        public string Template { get; init; } = "page";

        public IReadOnlyList<string> Tags { get; init; } = ["misc"];

        public decimal Price { get; init; }

        public ulong Views { get; init; }

        public Version? Since { get; init; }

        public Person? Lead { get; init; }

        public Person[]? Team { get; init; }

        public Dictionary<string, Person>? Roles { get; init; }

        public Box Box { get; init; }

        public IShape? Shape { get; init; }

        public List<IShape>? Shapes { get; set; }

        public Type? Kind { get; set; }

        public int Stars { get; set => field = value <= 5 ? value : throw new ArgumentOutOfRangeException(nameof(value)); }
    }

    private sealed record Person(string Name, int Age = 30)
    {
        public int Rank { get; init; } = 7;

        public string Handle { get; init; } = $"@{Name}";
    }

    private sealed record Checked(string Slug, int Rank = 0)
    {
        public string Path { get; } = Rank >= 0 ? Slug.Trim() : throw new ArgumentOutOfRangeException(nameof(Rank));
    }

    [JsonSerializable(typeof(Post))]
    [JsonSerializable(typeof(Checked))]
    private sealed partial class FaithfulJson : JsonSerializerContext;
}
