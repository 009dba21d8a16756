using Bunit;

namespace MarkdownBlazor.Tests;

public class GuardedFootnoteTests : GuardContext
{
    private const string Start = "<AuthorizeView Roles=admin>", End = "</AuthorizeView>";

    [Theory]
    [InlineData($"{Start}\n\nPay[^a]\n\n{End}\n\n[^a]: SECRET")]
    [InlineData($"[^a]: SECRET\n\nYou {Start}pay[^a]{End} now.")]
    [InlineData($"{Start}\n\nPay[^a]\n\n{End}\n\n[^a]: See[^b]\n[^b]: SECRET[^a]")]
    [InlineData($"{Start}\n<Authorized>\nPay[^a]\n</Authorized>\n<NotAuthorized>\nAsk[^b]\n</NotAuthorized>\n{End}\n\n"
        + "[^a]: SECRET\n[^b]: Kim")]
    [InlineData(":::authorize-view{roles=admin}\nPay[^a]\n:::\n\n[^a]: SECRET")]
    [InlineData($"Open[^a]\n\n[^a]: Also {Start}this[^b]{End}\n[^b]: SECRET {Start}again[^b]{End}")]
    [InlineData($"{Start}\n\nPay[^1]\n\n[^1]: SECRET\n\n{End}\n\nOpen[^1]\n\n[^1]: Public")]
    [InlineData($"{Start}\n\nPay[^1]\n\n[^1]: SECRET\n\n{End}\n\n<AuthorizeView>\n\nOpen[^1]\n\n[^1]: Public\n\n{End}")]
    [InlineData($"<AuthorizeView>\n\nOpen[^a]\n\n{End}\n\n[^a]: Also {Start}SECRET{End}")]
    public void A_note_shows_to_those_who_see_its_call(string source)
    {
        ShownWithoutSecret(source);
        Assert.Equal("", CodesOf(source));
        var written = Parse(source).ToMarkdown();
        ShownWithoutSecret(written);

        Reader.SetRoles("admin");
        Assert.Contains(Secret, Show(source).Markup);
        Assert.Contains(Secret, Show(written).Markup);
    }

    [Theory]
    [InlineData($"<AuthorizeView Rolez=admin>\n\nPay[^a]\n\n{End}\n\n[^a]: SECRET")]
    [InlineData($"<AuthorizeView Roles=\"admin>\n\nPay[^a]\n\n{End}\n\n[^a]: SECRET")]
    [InlineData($"Open[^a]\n\n{Start}\n\n[^a]: SECRET\n\n{End}")]
    public void A_note_is_withheld_with_its_guard(string source)
    {
        Reader.SetRoles("admin");
        ShownWithoutSecret(source);
        Assert.NotEmpty(Parse(source).Diagnostics);
    }

    [Fact]
    public void A_guards_notes_are_lettered_and_leave_no_gap_in_the_numbers()
    {
        var view = Show($"A[^x]\n\n<AuthorizeView>\n\nB[^y] C[^x]\n\n{End}\n\nD[^z]\n\n[^x]: X\n[^y]: Y\n[^z]: Z");

        var calls = view.FindAll("sup a");
        Assert.Equal(["1", "a", "b", "2"], calls.Select(call => call.TextContent));
        var ids = calls.Select(call => call.GetAttribute("href")!.Split('#')[1]);
        Assert.Equal("XYXZ", string.Concat(ids.Select(id => view.Find($"li[id='{id}']").TextContent[0])));
    }

    [Fact]
    public void A_guards_note_follows_an_edit_further_down()
    {
        const string Guard = $"<AuthorizeView>\n\nPay[^a]\n\n{End}\n\nText\n\n";
        var view = Show(Guard + "[^a]: Ten");

        view.Edit(Guard + "[^a]: Twenty");

        Assert.StartsWith("Twenty", view.Find("li").TextContent);
    }

    [Theory]
    [InlineData(Start)]
    [InlineData("<AuthorizeView Roles=\"admin>")]
    public void A_long_guard_keeps_its_notes_and_children_at_every_step_of_a_stream(string start)
    {
        var source = $"[^a]: SECRET\n\n<Card>\n\n{start}\n\n";
        var view = Show(source, more => more.Add(v => v.Streaming, true));
        for (var step = 0; step < 80; step++)
        {
            source += "- SECRET[^a] and some more words\n\n## SECRET\n\n";
            view.Edit(source);
            Assert.DoesNotContain(Secret, view.Markup);
        }
    }

    [Fact]
    public void Copies_of_a_note_count_as_growth()
    {
        Options.Limits.MaxGrowth = 1_000;
        var guards = string.Concat(Enumerable.Repeat($"{Start}a[^a]{End}\n\n", 20));
        Assert.Equal("MB006", CodesOf($"{guards}[^a]: {new string('x', 100)}"));
    }
}
