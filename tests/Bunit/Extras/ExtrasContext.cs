using AngleSharp.Dom;
using Bunit;
using MarkdownBlazor.Extras;

namespace MarkdownBlazor.Tests;

public abstract class ExtrasContext : BunitContext
{
    protected static MarkdownOptions All => new MarkdownOptions().UseHighlighting().UseMath().UseMermaid();

    protected IRenderedComponent<MarkdownView> Show(string source, MarkdownOptions? options = null, bool streaming = false) =>
        Render<MarkdownView>(view => view.Add(v => v.Source, source).Add(v => v.Options, options ?? All).Add(v => v.Streaming, streaming));

    /// <summary>Each custom element with its parent and child, such as <c>div md-code pre</c>.</summary>
    protected static string[] Wrappers(IRenderedComponent<MarkdownView> view) =>
        [.. view.FindAll("md-code, md-formula, md-diagram")
            .Select(wrapper => $"{wrapper.ParentElement!.LocalName} {wrapper.LocalName} {Names(wrapper.Children)}")];

    private static string Names(IEnumerable<IElement> elements) => string.Join('+', elements.Select(element => element.LocalName));
}
