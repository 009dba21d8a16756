using Ganss.Xss;
using Markdig;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Radzen.Blazor;

namespace MarkdownBlazor.Benchmarks;

internal enum Contestant
{
    Markdig,
    Sanitized,
    Radzen,
    View,
}

/// <summary>The other ways to show Markdown in Blazor, behind the view's parameters.</summary>
internal static class Peers
{
    private static readonly MarkdownPipeline GitHubLike = new MarkdownPipelineBuilder()
        .UsePipeTables(new() { UseGfmRules = true }).UseTaskLists().UseAutoLinks().UseFootnotes().UseYamlFrontMatter()
        .UseEmphasisExtras(Markdig.Extensions.EmphasisExtras.EmphasisExtraOptions.Strikethrough)
        .UseAutoIdentifiers(Markdig.Extensions.AutoIdentifiers.AutoIdentifierOptions.GitHub).Build();

    private static readonly HtmlSanitizer Sanitizer = new();

    public static Type TypeOf(Contestant contestant) => contestant switch
    {
        Contestant.Markdig => typeof(Markup),
        Contestant.Sanitized => typeof(SanitizedMarkup),
        Contestant.Radzen => typeof(RadzenView),
        _ => typeof(MarkdownView),
    };

    private class Markup : ComponentBase
    {
        [Parameter]
        public string Source { get; set; } = "";

        [Parameter]
        public bool Streaming { get; set; }

        protected virtual string Html => Markdown.ToHtml(Source, GitHubLike);

        protected override void BuildRenderTree(RenderTreeBuilder builder) => builder.AddContent(0, (MarkupString)Html);
    }

    private sealed class SanitizedMarkup : Markup
    {
        protected override string Html => Sanitizer.Sanitize(base.Html);
    }

    private sealed class RadzenView : Markup
    {
        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenComponent<RadzenMarkdown>(0);
            builder.AddComponentParameter(1, nameof(RadzenMarkdown.Text), Source);
            builder.CloseComponent();
        }
    }
}
