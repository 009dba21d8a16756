using AngleSharp.Dom;
using Bunit;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace MarkdownBlazor.Tests;

/// <summary>A bUnit context for tests that use a view as an app does, with the app's log in reach.</summary>
public abstract class ViewContext : BunitContext
{
    /// <summary>Only bounds a test that hangs.</summary>
    protected static readonly TimeSpan Patience = TimeSpan.FromMinutes(1);

    protected ViewContext() => Services.AddLogging(logging => logging.AddProvider(Log));

    internal RecordedLog Log { get; } = new();

    protected MarkdownOptions Options { get; } = new();

    protected IRenderedComponent<MarkdownView> Show(
        string? source, Action<ComponentParameterCollectionBuilder<MarkdownView>>? more = null) =>
        Render<MarkdownView>(view =>
        {
            view.Add(v => v.Source, source).Add(v => v.Options, Options);
            more?.Invoke(view);
        });

    protected MarkdownTree Parse(string source) => new MarkdownProcessor(Options).Parse(source);

    protected string CodesOf(string source) => string.Join(' ', Parse(source).Diagnostics.Select(diagnostic => diagnostic.Code));
}

internal static class RenderedViewExtensions
{
    public static void Edit(this IRenderedComponent<MarkdownView> view, string? source) =>
        view.Render(parameters => parameters.Add(v => v.Source, source));

    public static IElement Root(this IRenderedComponent<MarkdownView> view) => view.Find(".md-view");

    public static void Shows(this IRenderedComponent<MarkdownView> view, string html) =>
        view.Root().InnerHtml.Unmarked().MarkupMatches(html);
}
