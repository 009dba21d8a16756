using System.Text.RegularExpressions;
using MarkdownBlazor.Writing.Json;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Tests;

public partial class SnippetTests
{
    private static readonly ILookup<string, string> Samples = Checkout.Sources("tests").Concat(Checkout.Sources("src"))
        .SelectMany(path => Region().Matches(File.ReadAllText(path).ReplaceLineEndings("\n")))
        .ToLookup(region => region.Groups[1].Value, region => Dedent(region.Groups[2].Value));

    public static TheoryData<string> Pages => [.. ManualPage.Names];

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_snippet_equals_its_compiled_sample(string page) =>
        Assert.All(new ManualPage(page).Fences.Where(fence => fence.Kind == "snippet"), fence =>
        {
            Assert.True(Samples[fence.Argument].Count() == 1, $"{Samples[fence.Argument].Count()} samples are named '{fence.Argument}'.");
            Assert.Equal(Samples[fence.Argument].Single(), Dedent(fence.Code));
        });

    [Theory]
    [MemberData(nameof(Pages))]
    public void All_CSharp_and_Razor_comes_from_a_sample(string page) =>
        Assert.DoesNotContain(new ManualPage(page).Fences, fence =>
            fence.Language.ToLowerInvariant() is "cs" or "csharp" or "c#" or "razor" or "cshtml" && fence.Kind != "snippet");

    [Theory]
    [MemberData(nameof(Pages))]
    public void Each_marker_stands_directly_before_a_fence(string page)
    {
        var read = new ManualPage(page);
        Assert.Equal(read.MarkerLines, read.Fences.Where(fence => fence.Kind.Length > 0).Select(fence => fence.Line - 1));
    }

    [Fact]
    public void Each_sample_is_shown_on_some_page()
    {
        var shown = ManualPage.Names.SelectMany(page => new ManualPage(page).Fences)
            .Where(fence => fence.Kind == "snippet")
            .Select(fence => fence.Argument);
        Assert.NotEmpty(Samples);
        Assert.Empty(Samples.Select(sample => sample.Key).Except(shown));
    }

    private static string Dedent(string code)
    {
        var lines = code.Split('\n').Select(line => line.TrimEnd()).ToList();
        var indent = lines.Where(line => line.Length > 0).Min(line => line.Length - line.TrimStart().Length);
        return string.Join('\n', lines.Select(line => line.Length == 0 ? line : line[indent..])).Trim('\n');
    }

    [GeneratedRegex(
        @"^ *(?://|@\*) begin-snippet: (\S+)[^\n]*\n(.*?)^ *(?://|@\*) end-snippet",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Region();
}
