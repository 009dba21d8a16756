using Microsoft.Extensions.Configuration;

namespace MarkdownBlazor.Tests;

public sealed class ChatPresetTests
{
    [Fact]
    public void The_level_follows_the_preset_until_the_app_sets_one_in_either_order()
    {
        Assert.False(ShowsForeignImage(new() { Preset = MarkdownPreset.Chat }));
        Assert.True(ShowsForeignImage(new() { Preset = MarkdownPreset.Chat, Security = { Level = SecurityLevel.Safe } }));
        Assert.True(ShowsForeignImage(new() { Security = { Level = SecurityLevel.Safe }, Preset = MarkdownPreset.Chat }));
    }

    [Theory]
    [InlineData("Security:ImageHosts:0", "own.example", false)]
    [InlineData("Security:Level", "Safe", true)]
    public void Only_the_levels_own_key_chooses_a_level(string key, string value, bool isSafe)
    {
        var configuration = new ConfigurationBuilder().AddInMemoryCollection([new(key, value)]).Build();
        var boundFirst = configuration.Get<MarkdownOptions>()!;
        boundFirst.Preset = MarkdownPreset.Chat;
        var boundLast = new MarkdownOptions { Preset = MarkdownPreset.Chat };
        configuration.Bind(boundLast);

        Assert.Equal(isSafe, ShowsForeignImage(boundFirst));
        Assert.Equal(isSafe, ShowsForeignImage(boundLast));
    }

    [Fact]
    public void A_level_that_was_set_to_strict_outlasts_the_preset()
    {
        var options = new MarkdownOptions { Preset = MarkdownPreset.Chat };
        options.Security.Level = options.Security.Level;
        options.Preset = MarkdownPreset.Default;

        Assert.False(ShowsForeignImage(options));
    }

    [Fact]
    public void One_tilde_is_text_and_two_strike_through() => Assert.Equal(
        "<p>~5~ or <del>6</del></p>", new MarkdownProcessor(new() { Preset = MarkdownPreset.Chat }).Parse("~5~ or ~~6~~").ToHtml().Trim());

    private static bool ShowsForeignImage(MarkdownOptions options) =>
        LiveView.HtmlOf("![a](https://other.example/a.png)", options).Contains("<img", StringComparison.Ordinal);
}
