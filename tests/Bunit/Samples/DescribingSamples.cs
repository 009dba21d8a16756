using System.ComponentModel;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests.Samples;

public sealed class DescribingSamples
{
    [Fact]
    public void A_map_describes_itself()
    {
        // begin-snippet: describing-use
        var components = new ComponentMap().Add<Progress>("Meter", meter => meter.Rename("of", nameof(Progress.Total)));

        string systemPrompt = $"Answer in Markdown.\n\n{components.ToPrompt()}";
        string schema = components.ToJsonSchema();
        // end-snippet

        Assert.Contains(
            "- Attribute `Done` (required): a whole number. The steps that are finished.\n- Attribute `of`: a whole number.\n",
            systemPrompt,
            StringComparison.Ordinal);
        Assert.Contains("\"description\": \"A bar that shows how far a task is.\"", schema, StringComparison.Ordinal);
    }

    // begin-snippet: describing-component
    [Description("A bar that shows how far a task is.")]
    public sealed class Progress : ComponentBase
    {
        [Parameter, EditorRequired, Description("The steps that are finished.")]
        public int Done { get; set; }

        [Parameter] public int Total { get; set; } = 100;
    }
    // end-snippet
}
