using MarkdownBlazor;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Rendering;
using Microsoft.Extensions.DependencyInjection;

namespace Versions;

/// <summary>The browser tests compile this file too, and expect the same results from it.</summary>
internal static class Pages
{
    public static async Task<List<string>> RenderAsync(IEnumerable<string> texts)
    {
        var options = new MarkdownOptions();
        options.Components.Add<NoteBox>();
        var processor = new MarkdownProcessor(options);
        await using var services = new ServiceCollection().BuildServiceProvider();

        var results = new List<string>();
        foreach (var tree in texts.Select(text => processor.Parse(text)))
            results.Add($"{await tree.ToHtmlAsync(services)}\n{string.Join('\n', tree.Diagnostics)}");
        return results;
    }

    private sealed class NoteBox : ComponentBase
    {
        [Parameter]
        public string? Title { get; set; }

        [Parameter]
        public RenderFragment? ChildContent { get; set; }

        protected override void BuildRenderTree(RenderTreeBuilder builder)
        {
            builder.OpenElement(0, "aside");
            builder.AddAttribute(1, "title", Title);
            builder.AddContent(2, ChildContent);
            builder.CloseElement();
        }
    }
}
