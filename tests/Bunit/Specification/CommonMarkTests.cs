using System.Text.RegularExpressions;
using AngleSharp.Dom;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Tests;

/// <summary>Runs the examples of the specification, which the build takes from the npm package commonmark-spec.</summary>
public partial class CommonMarkTests
{
    /// <summary>Each has broken HTML, which a browser mends across the ends of blocks and a tree does not.</summary>
    private static readonly int[] KnownToDiffer = [148, 614, 615, 623];

    private static readonly MarkdownOptions Options = Settings.Bind(["Preset=CommonMark", "Security:Level=Trusted"]);
    private static readonly List<Example> Examples = ReadExamples();

    internal static IEnumerable<string> Texts => Examples.Select(example => example.Markdown);

    [Fact]
    public void A_view_shows_each_example_as_specified() => AssertAsSpecified(markdown => LiveView.HtmlOf(markdown, Options));

    [Fact]
    public void ToHtml_writes_each_example_as_specified() =>
        AssertAsSpecified(markdown => new MarkdownProcessor(Options).Parse(markdown).ToHtml());

    [Fact]
    public void The_readme_gives_these_figures()
    {
        var withHtml = Examples.Where(example => example.HasRawHtml).Select(example => example.Number).ToList();

        Assert.Empty(KnownToDiffer.Except(withHtml));
        Assert.Contains(
            $"All {Examples.Count - withHtml.Count} CommonMark 0.31.2 examples without raw HTML pass, "
            + $"and {withHtml.Count - KnownToDiffer.Length} of the {withHtml.Count} with it.",
            new ManualPage("README.md").Text);
    }

    private static void AssertAsSpecified(Func<string, string> render)
    {
        var differing = Examples.Where(example => Canonical(example.Html, example) != Canonical(render(example.Markdown), example));
        Assert.Equal(string.Join(", ", KnownToDiffer), string.Join(", ", differing.Select(example => example.Number)));
    }

    /// <summary>The view's root is cut off as text, since an example's stray end tag would close it.</summary>
    private static string Canonical(string html, Example example)
    {
        var content = Root().Replace(html, "$1").TrimEnd();
        var unescaped = Address().Replace(content, address => Uri.UnescapeDataString(address.Value.Replace("%22", "&quot;")));

        // Comments are dropped at every level.
        var page = Dom.Parse(unescaped);
        foreach (var comment in page.Descendants<IComment>().ToList()) comment.Remove();
        return Dom.Canonical(page.InnerHtml, example.Html);
    }

    private static List<Example> ReadExamples()
    {
        var path = Path.Combine(Checkout.Root, "tests", "Bunit", "Specification", "node_modules", "commonmark-spec", "spec.txt");

        // The specification draws a tab as an arrow.
        var text = File.ReadAllText(path).ReplaceLineEndings("\n").Replace('→', '\t');
        var blocks = ExampleBlock().Matches(text);
        return [.. blocks.Select((match, index) => new Example(index + 1, match.Groups[1].Value, match.Groups[2].Value))];
    }

    [GeneratedRegex(@"^`{32} example\n(.*?)^\.\n(.*?)^`{32}$", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex ExampleBlock();

    [GeneratedRegex("""\A<div class="md-view">(.*)</div>\z""", RegexOptions.Singleline)]
    private static partial Regex Root();

    [GeneratedRegex(" (href|src)=\"[^\"]*\"")]
    private static partial Regex Address();

    private sealed record Example(int Number, string Markdown, string Html)
    {
        public bool HasRawHtml => Markdig.Markdown.Parse(Markdown).Descendants().Any(node => node is HtmlBlock or HtmlInline);
    }
}
