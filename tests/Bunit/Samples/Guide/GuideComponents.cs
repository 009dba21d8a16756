namespace MarkdownBlazor.Tests.Samples.Guide;

/// <summary>The components that the manual's examples use.</summary>
internal static class GuideComponents
{
    public static void AddAll(MarkdownOptions options)
    {
        // begin-snippet: components-register
        options.Components.Add<Card>().Add<Counter>();
        // end-snippet

        // begin-snippet: components-label
        options.Components.Add<Video>("video-link", video => video
            .LabelTo(nameof(Video.Title))
            .Rename("id", nameof(Video.VideoId))
            .Require("id", "Write the video's id as {#id}.")
            .RequireForm(CallForm.Leaf));
        // end-snippet

        // begin-snippet: components-override
        options.Components.Add<ScrollingTable>("table");
        // end-snippet

        // begin-snippet: components-function
        options.Components.Add("shout", call => builder =>
        {
            builder.OpenElement(0, "strong");
            builder.AddAttribute(1, "title", call.Attributes.GetValueOrDefault("why"));
            builder.AddContent(2, call.Children);
            builder.CloseElement();
        });
        // end-snippet
    }
}
