using MarkdownBlazor.Rendering.View;
using MarkdownBlazor.Writing;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Logging.Abstractions;

namespace MarkdownBlazor;

/// <summary>Writes a tree as HTML.</summary>
public static class HtmlExtensions
{
    /// <summary>
    /// Writes the DOM that a view shows, without its root element. A component is written as its children, and a slot as its replacer's
    /// text or nodes, else its fallback.
    /// </summary>
    public static string ToHtml(this MarkdownTree tree)
    {
        ArgumentNullException.ThrowIfNull(tree);
        return new HtmlWriter(tree.Processor.Options).Write(tree.CheckedChildren);
    }

    /// <summary>Writes what a view shows with its components rendered, for mail and feeds.</summary>
    /// <param name="tree">The document.</param>
    /// <param name="services">The services that the components inject.</param>
    /// <param name="slots">Values for the document's slots.</param>
    /// <param name="baseUrl">What relative links and images are resolved against.</param>
    public static async Task<string> ToHtmlAsync(
        this MarkdownTree tree, IServiceProvider services, IReadOnlyDictionary<string, object?>? slots = null, string? baseUrl = null)
    {
        ArgumentNullException.ThrowIfNull(tree);
        ArgumentNullException.ThrowIfNull(services);
        RenderFragment view = builder =>
        {
            builder.OpenComponent<MarkdownView>(0);
            builder.AddComponentParameter(1, nameof(MarkdownView.Tree), tree);
            builder.AddComponentParameter(2, nameof(MarkdownView.Slots), slots);
            builder.AddComponentParameter(3, nameof(MarkdownView.BaseUrl), baseUrl);
            builder.CloseComponent();
        };
        var parameters = new Dictionary<string, object?>
        {
            [nameof(CascadingValue<>.Value)] = new Detachment(),
            [nameof(CascadingValue<>.ChildContent)] = view,
        };
        var renderer = new HtmlRenderer(services, services.GetService<ILoggerFactory>() ?? NullLoggerFactory.Instance);
        await using (renderer.ConfigureAwait(false))
        {
            return await renderer.Dispatcher.InvokeAsync(async () =>
                (await renderer.RenderComponentAsync<CascadingValue<Detachment>>(ParameterView.FromDictionary(parameters))).ToHtmlString())
                .ConfigureAwait(false);
        }
    }
}
