using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;

namespace MarkdownBlazor.Tests.Samples;

public sealed class SyntaxSamples
{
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

    public sealed class Photo : ComponentBase
    {
        [Parameter] public string? Caption { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, Caption);
    }
}
