using Bunit;

namespace MarkdownBlazor.Tests.Features.Assets;

public sealed class ImagePresetTests
{
    private const string Hints = "loading=\"lazy\" decoding=\"async\"";

    [Theory]
    [InlineData(
        "![A](logo.png)",
        $"""<img src="/img/logo.1a2b.png" alt="A" srcset="/img/logo-480w.3c4d.png 480w, /img/logo-960w.png 960w" sizes="100vw" {Hints}>""")]
    [InlineData(
        "![A](a.jpg?v=1#=640x)",
        $"""<img src="/img/a.jpg?v=1" alt="A" width="640" srcset="/img/a-480w.jpg?v=1 480w, /img/a-960w.jpg?v=1 960w" sizes="(min-width: 640px) 640px, 100vw" {Hints}>""")]
    [InlineData(
        "![A](a.jpg){sizes=50vw loading=eager .hero}",
        """<img src="/img/a.jpg" alt="A" class="hero" srcset="/img/a-480w.jpg 480w, /img/a-960w.jpg 960w" sizes="50vw" loading="eager" decoding="async">""")]
    [InlineData("![A](a.jpg){srcset=\"b.jpg 2x\"}", $"""<img src="/img/a.jpg" alt="A" srcset="/img/b.jpg 2x" {Hints}>""")]
    [InlineData("![A](a.svg)", $"""<img src="/img/a.svg" alt="A" {Hints}>""")]
    [InlineData("![A](https://example.org/a.jpg)", $"""<img src="https://example.org/a.jpg" alt="A" {Hints}>""")]
    public async Task A_responsive_image_offers_its_widths(string markdown, string expected) =>
        (await Image(markdown, new ComponentMap().AddResponsiveImage([960, 480]))).MarkupMatches(expected);

    [Fact]
    public async Task The_app_names_the_variants_and_may_decline_some()
    {
        var map = new ComponentMap()
            .AddResponsiveImage(
                [1, 2, 3], variant => variant.Width == 2 ? null : $"/cut/{variant.Width}/{variant.Original}", name: "photo");

        (await Image("::photo{src=\"a b.gif\" alt=A}", map)).MarkupMatches(
            $"""<img src="/img/a%20b.gif" alt="A" srcset="/cut/1/a%20b.gif 1w, /cut/3/a%20b.gif 3w" sizes="100vw" {Hints}>""");
    }

    [Fact]
    public async Task A_picture_offers_its_formats_in_order() =>
        (await Image("![A](a.png)", new ComponentMap().AddPicture(["avif", "jpg"]))).MarkupMatches(
            $"""<picture><source type="image/avif" srcset="/img/a.avif"><source type="image/jpeg" srcset="/img/a.jpg"><img src="/img/a.png" alt="A" {Hints}></picture>""");

    [Fact]
    public async Task A_picture_takes_widths_and_a_dark_variant()
    {
        var map = new ComponentMap()
            .AddPicture(["webp"], [480], configure: image => image.DarkVariant(address => "dark/" + address).Set("Sizes", "40rem"));

        (await Image("![A](a.png)", map)).MarkupMatches(
            $"""
            <picture>
              <source media="(prefers-color-scheme: dark)" srcset="/img/dark/a.png">
              <source type="image/webp" srcset="/img/a-480w.webp 480w" sizes="40rem">
              <img src="/img/a.png" alt="A" srcset="/img/a-480w.png 480w" sizes="40rem" {Hints}>
            </picture>
            """);
    }

    [Fact]
    public async Task A_preset_keeps_the_caption()
    {
        var view = await AssetPage.Render("![A](a.png)\nFigure: Dawn", new ComponentMap().AddPicture(["webp"]));

        Assert.Equal("Dawn", view.QuerySelector("figure > picture + figcaption")?.TextContent);
    }

    [Fact]
    public void A_bad_width_or_format_throws_at_once()
    {
        Assert.Throws<ArgumentException>("widths", () => new ComponentMap().AddResponsiveImage([480, 0]));
        Assert.Throws<ArgumentException>("formats", () => new ComponentMap().AddPicture([".webp"]));
    }

    private static async Task<string> Image(string markdown, ComponentMap map) =>
        (await AssetPage.Render(markdown, map, "/img/")).QuerySelector("picture, img")!.OuterHtml;
}
