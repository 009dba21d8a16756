namespace MarkdownBlazor.Tests.Host;

/// <summary>Renders fences of the language <c>chart</c> as the app's own markup.</summary>
public sealed class OwnChartFence : IHostSetup
{
    public void Configure(MarkdownOptions options) =>
        options.Components.Add(ComponentMap.CodeLanguage("chart"), _ =>
            builder => builder.AddMarkupContent(0, "<p class=\"chart\">A chart</p>"));
}
