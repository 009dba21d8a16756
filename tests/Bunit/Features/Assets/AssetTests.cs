using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests.Features.Assets;

public sealed class AssetTests
{
    public static TheoryData<string, string> Forms => new()
    {
        { "img", "![](ADDRESS)" },
        { "img", "<img src=\"ADDRESS\">" },
        { "photo", "::photo{src=\"ADDRESS\"}" },
        { "photo", "<Photo Src=\"ADDRESS\" />" },
    };

    [Theory]
    [MemberData(nameof(Forms))]
    public async Task An_asset_is_resolved_in_place(string name, string form) =>
        Assert.Equal("/img/logo.1a2b.png||", await Shown(name, form, "logo.png", photo => photo.Asset("src"), "/img/"));

    [Theory]
    [MemberData(nameof(Forms))]
    public async Task An_asset_is_resolved_into_another_parameter_and_the_original_is_kept(string name, string form) =>
        Assert.Equal(
            "logo.png|/img/logo.1a2b.png|",
            await Shown(name, form, "logo.png", photo => photo.Asset("src", into: "Resolved"), "/img/"));

    [Theory]
    [MemberData(nameof(Forms))]
    public async Task A_function_derives_parameters_or_declines(string name, string form)
    {
        static void Configure(ComponentOptions photo) => photo.Asset("src", derive: asset =>
            asset.Original.EndsWith(".png", StringComparison.Ordinal)
                ? new Dictionary<string, object?> { ["SrcDark"] = asset.Resolve("dark/" + asset.Original) }
                : null);

        Assert.Equal("/img/a.png||/img/dark/a.png", await Shown(name, form, "a.png", Configure, "/img/"));
        Assert.Equal("/img/a.svg||", await Shown(name, form, "a.svg", Configure, "/img/"));
    }

    [Theory]
    [InlineData("img/logo.png", null, "img/logo.1a2b.png")]
    [InlineData("/img/logo.png?v=1#top", "/docs/", "/img/logo.1a2b.png?v=1#top")]
    [InlineData("../img/logo.png", "/docs/", "/img/logo.1a2b.png")]
    [InlineData("other.png", "/docs/", "/docs/other.png")]
    [InlineData("img/logo.png", "https://example.org/docs/", "https://example.org/docs/img/logo.png")]
    [InlineData("https://example.org/img/logo.png", "/docs/", "https://example.org/img/logo.png")]
    public async Task The_base_address_comes_first_and_then_the_fingerprint(string address, string? baseUrl, string expected) =>
        Assert.Equal(expected + "||", await Shown("img", "![](ADDRESS)", address, photo => photo.Asset("src"), baseUrl));

    [Fact]
    public async Task A_refused_address_reaches_neither_the_component_nor_the_function()
    {
        var isAsked = false;

        var shown = await Shown("photo", "::photo{file=\"ADDRESS\"}", "javascript:go()", photo => photo.Asset("file", "Resolved", _ =>
        {
            isAsked = true;
            return null;
        }));

        Assert.Equal(("||", false), (shown, isAsked));
    }

    [Theory]
    [InlineData("a.tldr", "a.tldr||a.tldr?dark=true&tldr")]
    [InlineData("a.TLDR?page=2#x", "a.TLDR?page=2#x||a.TLDR?page=2&dark=true&tldr#x")]
    [InlineData("a.png", "a.png||")]
    public async Task The_dark_preset_serves_tldraw_by_default(string address, string expected) =>
        Assert.Equal(expected, await Shown("img", "![](ADDRESS)", address, photo => photo.DarkVariant()));

    [Fact]
    public async Task An_authors_dark_variant_wins_and_is_resolved() =>
        Assert.Equal(
            "/img/a.tldr||/img/logo.1a2b.png",
            await Shown("photo", "::photo{src=ADDRESS src-dark=logo.png}", "a.tldr", photo => photo.DarkVariant(), "/img/"));

    [Fact]
    public void The_dark_preset_needs_its_parameter() =>
        Assert.Contains(
            "no parameter 'Night'",
            Assert.Throws<ArgumentException>(() => new ComponentMap().Add<Photo>("img", photo => photo.DarkVariant(into: "Night"))).Message,
            StringComparison.Ordinal);

    private static async Task<string> Shown(
        string name, string form, string address, Action<ComponentOptions> configure, string? baseUrl = null) =>
        (await AssetPage.Render(
            form.Replace("ADDRESS", address, StringComparison.Ordinal),
            new ComponentMap().Add<Photo>(name, configure),
            baseUrl)).TextContent.Trim();

    public sealed class Photo : ComponentBase
    {
        [Parameter] public string? Src { get; set; }

        [Parameter] public string? Resolved { get; set; }

        [Parameter] public string? SrcDark { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, $"{Src}|{Resolved}|{SrcDark}");
    }
}
