using AngleSharp.Dom;
using AngleSharp.Html.Parser;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.HtmlRendering.Infrastructure;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace MarkdownBlazor.Tests.Features.Assets;

/// <summary>Renders a view in an app with a few fingerprinted files.</summary>
internal sealed class AssetPage()
    : StaticHtmlRenderer(new ServiceCollection().AddLogging().BuildServiceProvider(), NullLoggerFactory.Instance)
{
    protected override ResourceAssetCollection Assets { get; } = new(
    [
        new("img/logo.1a2b.png", [new("label", "img/logo.png")]),
        new("img/logo-480w.3c4d.png", [new("label", "img/logo-480w.png")]),
    ]);

    public static async Task<IElement> Render(string markdown, ComponentMap components, string? baseUrl = null)
    {
        await using var page = new AssetPage();
        var parameters = new Dictionary<string, object?> { ["Source"] = markdown, ["Components"] = components, ["BaseUrl"] = baseUrl };
        var html = await page.Dispatcher.InvokeAsync(() =>
            page.BeginRenderingComponent(typeof(MarkdownView), ParameterView.FromDictionary(parameters)).ToHtmlString());
        return new HtmlParser().ParseDocument(html.Unmarked()).QuerySelector(".md-view")!;
    }
}
