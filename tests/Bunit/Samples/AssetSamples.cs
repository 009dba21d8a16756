using MarkdownBlazor.Tests.Features.Assets;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests.Samples;

public sealed class AssetSamples
{
    [Fact]
    public async Task A_poster_is_derived_from_a_video()
    {
        var components = new ComponentMap();

        // begin-snippet: assets-derive
        components.Add<Clip>("clip", clip => clip.Asset("src", derive: asset =>
            asset.Original.EndsWith(".mp4", StringComparison.Ordinal)
                ? new Dictionary<string, object?> { ["Poster"] = asset.Resolve(asset.Original[..^3] + "jpg") }
                : null));
        // end-snippet

        Assert.Equal("/media/a.mp4 /media/a.jpg", (await AssetPage.Render("::clip{src=a.mp4}", components, "/media/")).TextContent.Trim());
    }

    [Fact]
    public async Task The_presets_combine()
    {
        var components = new ComponentMap();

        // begin-snippet: assets-presets
        components.AddResponsiveImage([480, 960]);

        components.AddPicture(["avif", "webp"], widths: [480, 960], name: "hero",
            address: variant => $"{variant.Original}?width={variant.Width}&format={variant.Format}",
            configure: hero => hero.DarkVariant(address => $"dark/{address}"));
        // end-snippet

        var view = await AssetPage.Render("![A](a.jpg)\n\n::hero{src=b.jpg alt=B}", components);
        Assert.Equal("a-480w.jpg 480w, a-960w.jpg 960w", view.QuerySelector("p > img")!.GetAttribute("srcset"));
        Assert.Equal(3, view.QuerySelectorAll("picture > source").Length);
    }

    public sealed class Clip : ComponentBase
    {
        [Parameter] public string? Src { get; set; }

        [Parameter] public string? Poster { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, $"{Src} {Poster}");
    }
}
