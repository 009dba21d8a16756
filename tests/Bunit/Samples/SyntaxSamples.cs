using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests.Samples;

public sealed class SyntaxSamples
{
    [Fact]
    public void A_registration_shapes_its_directive()
    {
        var options = new MarkdownOptions();

        // begin-snippet: directives-registration
        options.Components.Add<Video>("video-clip", video => video
            .LabelTo("Title")
            .Rename("id", "Code")
            .RequireForm(CallForm.Leaf, "Write ::video-clip on a line of its own.")
            .Require("id", "Name the clip, as in {#intro}."));
        // end-snippet

        Assert.Equal("Our tour: intro", FeaturePage.Of("::video-clip[Our *tour*]{#intro}", options).TextContent.Trim());
        Assert.Contains("Name the clip", Assert.Single(new MarkdownProcessor(options).Parse("::video-clip").Diagnostics).Message);
    }

    [Fact]
    public void An_image_takes_its_caption()
    {
        var options = new MarkdownOptions();

        // begin-snippet: captions-override
        options.Components.Add<Photo>("img", photo => photo.CaptionTo("Caption", ContentFormat.PlainText));
        // end-snippet

        Assert.Equal("A fern", FeaturePage.Of("![](f.jpg) A *fern*", options).TextContent.Trim());
    }

    [Fact]
    public void A_language_gets_a_component()
    {
        var options = new MarkdownOptions();

        // begin-snippet: code-blocks-override
        options.Components.Add(ComponentMap.CodeLanguage("console"), context => builder =>
        {
            builder.OpenElement(0, "details");
            builder.AddAttribute(1, "open", context.Code!.Values.Any(value => value.Key == "open"));
            builder.AddContent(2, context.Default);
            builder.CloseElement();
        });
        // end-snippet

        Assert.Equal(["ls\n"], FeaturePage.Of("```console open\nls\n```\n```console\npwd\n```", options).Texts("details[open] > pre"));
    }

    public sealed class Video : ComponentBase
    {
        [Parameter] public string? Title { get; set; }

        [Parameter] public string? Code { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, $"{Title}: {Code}");
    }

    public sealed class Photo : ComponentBase
    {
        [Parameter] public string? Caption { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Caption);
    }
}
