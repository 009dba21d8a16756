namespace MarkdownBlazor.Tests;

public class UnreadableGuardTests : GuardContext
{
    [Theory]
    [InlineData("<AuthorizeView Roles=\"admin>\n\nSECRET\n\n# SECRET\n\n</AuthorizeView>")]
    [InlineData("A <AuthorizeView Roles=\"admin\" =>SECRET *SECRET*</AuthorizeView>")]
    [InlineData("- <AuthorizeView Roles=\"admin\">\n\nSECRET\n\n</AuthorizeView>")]
    [InlineData("| a | b |\n|-|-|\n| <AuthorizeView Roles=admin>a | SECRET</AuthorizeView> |")]
    [InlineData(":::authorize-view{roles=\"admin}\n\nSECRET\n\n:::note\nSECRET\n:::\n\nSECRET\n\n:::")]
    [InlineData("> :::authorize-view{roles=admin}\n\nSECRET\n\n:::")]
    [InlineData("A :authorize-view[SECRET]{roles=\"admin} b")]
    [InlineData("A :authorize-view[*SECRET* b")]
    [InlineData("::authorize-view[SECRET]{roles=\"admin}")]
    [InlineData("<script><AuthorizeView Roles=admin>SECRET</AuthorizeView></script>")]
    [InlineData("![a <AuthorizeView Roles=admin>SECRET</AuthorizeView>](a.png)")]
    [InlineData("> > > > > > > > > <AuthorizeView Roles=admin>SECRET</AuthorizeView>")]
    [InlineData("<b><b><b><b><b><b><b><b><AuthorizeView Roles=admin>SECRET</AuthorizeView></b></b></b></b></b></b></b></b>")]
    [InlineData(":nothing[<AuthorizeView Roles=admin>SECRET</AuthorizeView>]{a=b}")]
    public void What_a_guard_fails_to_take_is_withheld(string source)
    {
        Options.Limits.MaxDepth = 8;

        var shown = ShownWithoutSecret($"Before\n\n{source}\n\nAfter");

        Assert.StartsWith("Before", shown);
        Assert.Contains("After", shown);
        Assert.NotEmpty(Parse(source).Diagnostics);
    }

    [Fact]
    public void A_guard_that_starts_in_mid_line_takes_its_blocks()
    {
        var source = "A <AuthorizeView Roles=\"admin\">SECRET\n\nSECRET\n\n</AuthorizeView>";

        Assert.Contains("After", ShownWithoutSecret($"{source}\n\nAfter"));
        Assert.Empty(Parse(source).Diagnostics);
    }

    [Fact]
    public void Withholding_follows_edits()
    {
        const string Rest = "\n\nSECRET\n\n</AuthorizeView>\n\nAfter";
        var view = Show("Start" + Rest);

        view.Edit("<AuthorizeView Roles=\"admin>" + Rest);
        view.Shows("<p>After</p>");

        view.Edit("Start" + Rest);
        Assert.Contains(Secret, view.Markup);
    }

    [Theory]
    [InlineData("Use `<AuthorizeView>` here")]
    [InlineData("Use \\<AuthorizeView> or &lt;AuthorizeView&gt; here")]
    [InlineData("```\n<AuthorizeView>\n:::authorize-view\n```\n\nhere")]
    [InlineData("A List<AuthorizeView> here")]
    [InlineData("A <authorise-view> here")]
    [InlineData("<AuthorizeView Roles=admin />\n\nhere")]
    public void A_guard_that_is_only_mentioned_withholds_nothing(string source)
    {
        Assert.Contains("here", Show(source).Markup);
        Assert.Equal("", CodesOf(source));
    }

    [Fact]
    public void No_character_that_is_left_out_of_a_guards_tags_opens_it()
    {
        const string Source = "A <AuthorizeView Roles=\"admin\">*SECRET*</AuthorizeView> b";
        for (var at = Source.IndexOf('<') + 1; at < Source.Length; at++) ShownWithoutSecret(Source.Remove(at, 1));
    }

    [Theory]
    [InlineData("<AuthorizeView Roles={user.roles}>SECRET</AuthorizeView>")]
    [InlineData("<AuthorizeView Roles=\"@Roles.Admin\">SECRET</AuthorizeView>")]
    [InlineData("<AuthorizeView Roles=@(Roles.Admin) {...rest}>SECRET</AuthorizeView>")]
    [InlineData("<AuthorizeView {...rest}>SECRET</AuthorizeView>")]
    [InlineData("<AuthorizeView @attributes=\"rest\">SECRET</AuthorizeView>")]
    [InlineData("<CustomComponent name=\"authorize-view\" roles=\"admin>SECRET</CustomComponent>")]
    public void A_value_that_cannot_be_read_admits_nobody(string source) => ShownWithoutSecret(source);
}
