using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Syntax;

namespace MarkdownBlazor.Tests;

/// <summary>README.md or a page under docs. Plain Markdig reads it, so that a fault of the library cannot hide a page's.</summary>
internal sealed partial class ManualPage
{
    private static readonly MarkdownPipeline Pipeline =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    public ManualPage(string name)
    {
        Text = File.ReadAllText(FullPath = Path.Combine(Checkout.Root, name)).ReplaceLineEndings("\n");
        Document = Markdig.Markdown.Parse(Text, Pipeline);
        var lines = Text.Split('\n');
        Fences =
        [
            .. from fence in Document.Descendants<FencedCodeBlock>()
               let marker = Marker().Match(fence.Line == 0 ? "" : lines[fence.Line - 1])
               select new ManualFence(
                   fence.Line + 1, fence.Info ?? "", fence.Lines.ToString(), marker.Groups[1].Value, marker.Groups[2].Value),
        ];
    }

    public static IEnumerable<string> Names =>
        Directory.GetFiles(Checkout.Root, "README.md").Concat(Directory.GetFiles(Path.Combine(Checkout.Root, "docs"), "*.md"))
            .Select(path => Path.GetRelativePath(Checkout.Root, path).Replace('\\', '/')).Order(StringComparer.Ordinal);

    public string FullPath { get; }

    public string Text { get; }

    public MarkdownDocument Document { get; }

    public List<ManualFence> Fences { get; }

    /// <summary>The lines of the comments that claim a fence as a snippet or an example.</summary>
    public IEnumerable<int> MarkerLines =>
        Document.Descendants<HtmlBlock>().Where(block => Marker().IsMatch(block.Lines.ToString())).Select(block => block.Line + 1);

    /// <summary>The cells of the table rows that start with code, without their backticks.</summary>
    public List<string[]> Rows(string? heading = null) =>
    [
        .. from line in (heading is null ? Text : Text.Split($"\n## {heading}\n")[1].Split("\n## ")[0]).Split('\n')
           where line.StartsWith("| `", StringComparison.Ordinal)
           select line.Trim('|').Split('|').Select(cell => cell.Trim().Replace("`", "", StringComparison.Ordinal)).ToArray(),
    ];

    [GeneratedRegex(@"^\s*<!-- (snippet|example)(?:: (.*?))? -->\s*$")]
    private static partial Regex Marker();
}

/// <summary>A code fence, with the kind and the argument of the comment on the line before it.</summary>
internal sealed record ManualFence(int Line, string Language, string Code, string Kind, string Argument);
