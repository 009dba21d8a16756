using Bunit;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Options;

namespace MarkdownBlazor.Tests;

public class ProfileTests : ViewContext
{
    private const string Source = "a\n==b==";

    [Fact]
    public void A_view_takes_the_apps_options_unless_a_profile_or_its_own_replace_them_whole()
    {
        Services.AddMarkdownBlazor(options => options.LineBreaks.Enabled = true)
            .AddMarkdownBlazor("plain", options => options.Preset = MarkdownPreset.GitHub);

        ShowProfile(null).Shows("<p>a<br><mark>b</mark></p>");
        ShowProfile("plain").Shows("<p>a ==b==</p>");
        Show(Source).Shows("<p>a <mark>b</mark></p>");
    }

    [Fact]
    public void A_profile_alone_leaves_other_views_at_the_defaults()
    {
        Services.AddMarkdownBlazor("plain", options => options.Preset = MarkdownPreset.GitHub);
        ShowProfile(null).Shows("<p>a <mark>b</mark></p>");
    }

    [Theory]
    [InlineData(true, "Did you mean 'comments'?")]
    [InlineData(false, "AddMarkdownBlazor(\"coments\"")]
    public void An_unknown_profile_throws(bool hasProfiles, string advice)
    {
        if (hasProfiles) Services.AddMarkdownBlazor("comments", options => options.Security.Level = SecurityLevel.Strict);
        Assert.Contains(advice, Assert.Throws<InvalidOperationException>(() => ShowProfile("coments")).Message, StringComparison.Ordinal);
    }

    [Fact]
    public void A_view_follows_a_reload_of_the_configuration_at_its_next_render()
    {
        var configuration = new ConfigurationBuilder().AddInMemoryCollection().Build();
        Services.AddMarkdownBlazor().Configure<MarkdownOptions>(configuration);
        var view = ShowProfile(null);

        configuration["Preset"] = "CommonMark";
        configuration.Reload();
        view.Render();

        view.Shows("<p>a ==b==</p>");
    }

    [Theory]
    [InlineData("Preset=CommonMark;Strikethrough:Enabled=true", "# ~~a~~", "<h1><del>a</del></h1>")]
    [InlineData("Plugins:Disabled:0=heading-ids", "# a", "<h1>a</h1>")]
    [InlineData("Security:DeniedTags:0=em", "*a*", "<p>a</p>")]
    [InlineData("Attributes:Extend:strong:0=flavour", "**a**{flavour=b}", "<p><strong flavour=b>a</strong></p>")]
    [InlineData(
        "Admonitions:Aliases:hint=tip;Labels:Words:Tip=Tipp",
        ":::hint\n:::",
        "<div diff:ignoreAttributes><p class=md-admonition-title>Tipp</p></div>")]
    public void Values_lists_and_maps_bind_from_configuration(string settings, string source, string html) =>
        new MarkdownProcessor(Settings.Bind(settings.Split(';'))).Parse(source).ToHtml().MarkupMatches(html);

    [Theory]
    [InlineData("Encryption:PublicKey=not a key", "Encryption:PublicKey")]
    [InlineData("Encryption:PublicKey=-----BEGIN PUBLIC KEY-----\nAAAA\n-----END PUBLIC KEY-----", "Encryption:PublicKey")]
    [InlineData("Plugins:Disabled:0=tabels", "Did you mean 'tables'?")]
    [InlineData("Limits:MaxDepth=1", "Limits:MaxDepth")]
    [InlineData("Security:Level=9", "Security:Level")]
    [InlineData("Preset=9", "Preset")]
    [InlineData("Slots:NameAttribute=a b", "Slots:NameAttribute")]
    [InlineData("Slots:Fallback=9", "Slots:Fallback")]
    public async Task A_mistake_in_the_options_or_a_profile_stops_the_app_as_it_starts(string setting, string advice)
    {
        var configuration = new ConfigurationBuilder().AddCommandLine([setting]).Build();

        Assert.Contains(advice, await FailureOf(services => services.AddMarkdownBlazor(configuration.Bind)), StringComparison.Ordinal);
        var ofProfile = await FailureOf(services => services.AddMarkdownBlazor().AddMarkdownBlazor("comments", configuration.Bind));
        Assert.Contains(advice, ofProfile, StringComparison.Ordinal);
        Assert.Contains("'comments'", ofProfile, StringComparison.Ordinal);
    }

    [Fact]
    public void A_processor_keeps_a_copy_of_its_options()
    {
        var processor = new MarkdownProcessor(Options);
        Options.Security.DeniedTags.Add("em");
        Options.Labels.Words["Note"] = "Hinweis";

        Assert.Equal(new MarkdownProcessor().Parse(":::note\n*a*\n:::").ToHtml(), processor.Parse(":::note\n*a*\n:::").ToHtml());
    }

    [Fact]
    public void Translate_is_asked_before_the_fixed_words()
    {
        (Options.Labels.Words["Note"], Options.Labels.Words["Tip"]) = ("fixed", "fixed");
        Options.Labels.Translate = english => english == "Note" ? "asked" : null;

        Assert.Equal(
            ["asked", "fixed", "Warning"],
            Show(":::note\n:::\n:::tip\n:::\n:::warning\n:::").FindAll(".md-admonition-title").Select(title => title.TextContent));
    }

    private static async Task<string> FailureOf(Action<IServiceCollection> register)
    {
        using var host = new HostBuilder().ConfigureServices(register).Build();
        return (await Assert.ThrowsAsync<OptionsValidationException>(() => host.StartAsync(Xunit.TestContext.Current.CancellationToken))).Message;
    }

    private IRenderedComponent<MarkdownView> ShowProfile(string? profile) =>
        Render<MarkdownView>(view => view.Add(v => v.Source, Source).Add(v => v.Profile, profile));
}
