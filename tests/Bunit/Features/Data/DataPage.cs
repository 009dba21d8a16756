using System.Text.Json;

namespace MarkdownBlazor.Tests;

/// <summary>Binds a text in a view and as a tree, which must agree.</summary>
internal static class DataPage
{
    public static Dictionary<string, object?> Json(string json) =>
        JsonSerializer.Deserialize<Dictionary<string, object?>>(json.Replace('\'', '"'))!;

    public static MarkdownOptions Options(params string[] settings) => Settings.Bind(settings).WithSamples();

    public static LiveView View(IReadOnlyDictionary<string, object?>? data, MarkdownOptions? options = null) =>
        new LiveView(options ?? Options()).With(nameof(MarkdownView.Data), data);

    public static string Html(string source, IReadOnlyDictionary<string, object?>? data, MarkdownOptions? options = null)
    {
        using var view = View(data, options);
        return view.Show(source).Html;
    }

    public static MarkdownTree Parse(string source, MarkdownOptions? options = null) =>
        new MarkdownProcessor(options ?? Options()).Parse(source);

    public static string Words(string source, IReadOnlyDictionary<string, object?>? data) => Parse(source).Bind(data).ToPlainText();

    public static string Codes(MarkdownTree tree) => string.Join(' ', tree.Diagnostics.Select(diagnostic => diagnostic.Code));
}
