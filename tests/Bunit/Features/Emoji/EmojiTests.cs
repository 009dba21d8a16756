namespace MarkdownBlazor.Tests;

public sealed class EmojiTests
{
    [Theory]
    [InlineData(":tada::+1::-1: (:x:) :100:! :green_circle:: 好:smile:的", "🎉👍👎 (❌) 💯! 🟢: 好😄的")]
    [InlineData(
        @"user:id:5 a:b:c 2001:db8::a: ::star:: :key:value `:tada:` \:tada: :TADA: :custom_arrow_left:",
        "user:id:5 a:b:c 2001:db8::a: ::star:: :key:value :tada: :tada: :TADA: :custom_arrow_left:")]
    public void A_name_between_colons_is_its_emoji(string markdown, string expected) =>
        Assert.Equal(expected, Reading.Of(markdown, "p"));

    [Fact]
    public void A_heading_has_the_name_in_its_id() =>
        Assert.Equal("🎉 New", Reading.Of("# :tada: New", "h1#tada-new"));

    [Fact]
    public void A_stored_heading_keeps_the_name()
    {
        var json = FeaturePage.Parse("# :tada: New").ToJson();

        Assert.Equal("# :tada: New\n", new MarkdownProcessor().From(json, "json").ToTree().ToMarkdown());
    }
}
