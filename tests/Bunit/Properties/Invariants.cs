using System.Text;
using System.Text.RegularExpressions;
using AngleSharp.Dom;
using MarkdownBlazor.Documents;
using MarkdownBlazor.Rendering.View;
using MarkdownBlazor.Tree;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

/// <summary>What holds for any text. The property tests and the fuzzer share it.</summary>
internal static partial class Invariants
{
    public static void IsSafeAndWellFormed(string text, MarkdownOptions options)
    {
        var tree = ProcessorCache.For(options).Parse(text);
        var (html, page) = (tree.ToHtml(), LiveView.HtmlOf(text, options));
        Assert.DoesNotContain(tree.Diagnostics, diagnostic => diagnostic.Code == DiagnosticCodes.TooComplex && text.Length < 500);
        Assert.All(tree.Children.Descendants().OfType<ElementNode>(), element =>
        {
            Assert.Matches(DomName(), element.Name);
            Assert.All(element.Attributes.Where(attribute => !attribute.IsParameter), attribute =>
                Assert.Matches(DomName(), attribute.Name));
        });
        Assert.All([tree.ToMarkdown(), tree.ToJson(), tree.ToPlainText()], Assert.NotNull);
        if (options.Security.Level == SecurityLevel.Trusted) return;

        Assert.Empty(Dom.Hazards(page));
        Assert.Empty(Dom.Hazards(html));
        Assert.Empty(Dom.Hazards(LiveView.HtmlOf(text, options, streaming: true)));

        // What a component renders around its children is its own affair.
        if (tree.Children.Descendants().Any(node => node is ComponentNode or SlotNode)) return;
        Assert.Equal(Shape(new(), tree.Bind(null).Children).ToString(), Shape(new(), Dom.Parse(html)).ToString());

        // Blazor's encoder writes these controls as references, which a browser reads as Windows-1252.
        html = string.Concat(html.Select(c => c is >= '\u0080' and <= '\u009F' ? $"&#{(int)c};" : $"{c}"));
        if (!options.Components.HasOverrides) Assert.Equal(Dom.Canonical(html), Dom.Canonical(page, idsFrom: html));
    }

    /// <summary>Shows each version in one view, and compares the page and the tree with those of a new view that folds nothing.</summary>
    /// <param name="versions">The texts.</param>
    /// <param name="options">The options of all views.</param>
    /// <param name="spacing">The distance between seams. The least gives even a short text folds.</param>
    public static void LiveEqualsFresh(IEnumerable<(string Text, bool IsStreaming)> versions, MarkdownOptions options, int spacing = 1)
    {
        MarkdownTree? tree = null;
        var onParsed = new EventCallback<MarkdownTree>(null, (MarkdownTree parsed) => { tree = parsed; });
        using var live = new LiveView(options).With(nameof(MarkdownView.OnParsed), onParsed);

        // Nobody reads this one's tree, so it lets go of its nodes.
        using var unread = new LiveView(options);
        MarkdownTree? kept = null;
        foreach (var (text, isStreaming) in versions)
        {
            tree = kept;
            var html = Spaced(spacing, () => live.Show(text, isStreaming).Html);
            var other = Spaced(spacing, () => unread.Show(text, isStreaming).Html);
            if (other != html)
                Assert.Fail($"Two views differ at {Literal(text)}, streaming: {isStreaming}\n{Around(html, other)}\n{Around(other, html)}");
            kept = tree!;
            using var fresh = new LiveView(options).With(nameof(MarkdownView.OnParsed), onParsed);
            var freshHtml = Spaced(int.MaxValue, () => fresh.Show(text, isStreaming).Html);
            var (wanted, got) = ($"{freshHtml}\n{Describe(tree!)}", $"{html}\n{Describe(kept)}");
            if (wanted == got) continue;

            var difference = $"want {Around(wanted, got)}\ngot  {Around(got, wanted)}";
            Assert.Fail($"The view differs at {Literal(text)}, streaming: {isStreaming}\n{difference}");
        }
    }

    public static IEnumerable<(string, bool)> Streamed(string text, Func<int> step)
    {
        for (var end = step(); end < text.Length; end += step()) yield return (text[..end], true);
        yield return (text, true);
        yield return (text, false);
    }

    public static string Literal(string text) =>
        $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"").Replace("\n", "\\n").Replace("\t", "\\t").Replace("\r", "\\r")}\"";

    private static string Spaced(int spacing, Func<string> show)
    {
        var usual = SeamSpacing.Current;
        SeamSpacing.Current = new(spacing, spacing);
        try
        {
            return show();
        }
        finally
        {
            SeamSpacing.Current = usual;
        }
    }

    private static string Around(string text, string other) =>
        Literal(text[Math.Max(0, text.AsSpan().CommonPrefixLength(other) - 60)..] is { Length: > 200 } rest
            ? rest[..200]
            : text[Math.Max(0, text.AsSpan().CommonPrefixLength(other) - 60)..]);

    private static string Describe(ParentNode node, MarkdownTree tree) =>
        $"{node.Name}{tree.GetPosition(node.Span)}+{node.Span.Length}{node.IsUnfinished}";

    private static string Describe(MarkdownTree tree) =>
        $"{string.Join('|', tree.Children.Descendants().OfType<ParentNode>().Select(node => Describe(node, tree)))}\n"
        + $"{string.Join('|', tree.Diagnostics)}\n{string.Join('|', tree.Outline)}\n{string.Join('|', tree.FrontMatter.Keys)}";

    private static StringBuilder Shape(StringBuilder shape, IEnumerable<MarkdownNode> nodes) => nodes.Aggregate(shape, (_, node) =>
        node is ElementNode element
            ? Shape(shape.Append('<').Append(element.Name).Append('>'), element.Children).Append("</>")
            : AppendWords(shape, ((TextNode)node).Value));

    private static StringBuilder Shape(StringBuilder shape, IElement parent) => parent.ChildNodes.Aggregate(shape, (_, node) =>
        node is IElement element
            ? Shape(shape.Append('<').Append(element.LocalName).Append('>'), element).Append("</>")
            : AppendWords(shape, node.TextContent));

    private static StringBuilder AppendWords(StringBuilder shape, string text) =>
        shape.AppendJoin("", text.Where(c => !char.IsWhiteSpace(c)));

    [GeneratedRegex(@"^(?!__)[A-Za-z_:][A-Za-z0-9_:.\-]*$")]
    private static partial Regex DomName();
}
