using System.Collections.Immutable;
using MarkdownBlazor.Writing.Json;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Tests;

/// <summary>Containers inside containers, mostly well formed so that they get folds, and the ways in which such a text changes.</summary>
internal static class NestedDocuments
{
    public static readonly MarkdownOptions[] Options =
    [
        .. Enumerable.Range(0, 4).Select(Documents.Everything),
        Nested(),
        Nested(),
        Nested("SourceLines:Enabled=true", "Security:Level=Trusted", "Captions:External:list=List:", "Images:Unwrap=true"),
        Nested("Limits:MaxComponents=4", "Limits:MaxTableCells=12", "Limits:MaxDepth=8"),
        Nested("Mask:Enabled=true", "Mask:Delimiter=%%", "Tables:Spans=true"),
        With(Nested(), options => options.Components.Add("card", Children, card => card.Reject(HasOddChildren))),
        With(Nested(), options => options.Components.Add("card", Children, card => card.GuardsChildren = true)),
        With(Nested(), options => options.Plugins.Add(new ChildCounter())),
        With(Nested(), options => options.Plugins.Add(new QuoteIds(saysWhere: false))),
        With(Nested(), options => options.Plugins.Add(new QuoteIds(saysWhere: true))),
        Nested("Preset=Chat"),
        new(),
    ];

    /// <summary>What opens a container, what starts each later line in it, and what closes it.</summary>
    private static readonly (string Open, string Prefix, string Close)[] Containers =
    [
        ("<NoteBox Title=\"t\">\n", "", "</NoteBox>"), ("<NoteBox>\n", "    ", "</NoteBox>"), ("<Card>\n", "  ", "</Card>"),
        ("<Card>\n<Header>\n", "", "</Header>\n</Card>"), ("<Gauge>\n", "", "</Gauge>"), ("<Unknown>\n", "", "</Unknown>"),
        (":::note\n", "", ":::"), ("::::card\n", "", "::::"), (":::nope\n", "", ":::"), ("::: details Title\n", "", ":::"),
        ("<details>\n<summary>s</summary>\n\n", "", "\n</details>"), ("<div>\n\n", "", "\n</div>"), ("<slot name=\"s\">\n", "", "</slot>"),
        ("<table><tr><td>\n\n", "", "\n</table>"), ("<think>\n\n", "", "\n</think>"), ("!!!\n", "    ", ""),
        ("Sure: <NoteBox>\n", "", "</NoteBox> after"), ("<NoteBox>first\n", "", "last</NoteBox>"),
        ("<Card><NoteBox>\n", "", "</NoteBox></Card>"),
        ("<div>\n  <NoteBox>\n", "    ", "  </NoteBox>\n</div>"), ("<div>\n", "    ", "</div>"),
        ("", "> ", ""), ("", "> ", ""), ("> [!NOTE]\n", "> ", ""), ("[^m]: note\n", "    ", ""),
    ];

    private static readonly string[] Leaves =
    [
        "text", "more *text*\nin two lines", "# Same", "## Same", "## Part @", "Part @\n---", "***", "<Chip>c</Chip>",
        "<Gauge Value=\"3\" />",
        "::chip[leaf]", "a[^n] b[^m]", "[^n]: A note.", "[a] and [b]", "[a]: /u@", "![i](i.png#=4x3)", "{:.wide}", "Table: t", "Source: s",
        "$$\nx\n$$", "<!-- c -->", "<div>raw</div>", "    code", "[ ] task", "<b onclick=\"x\">b</b>", ":nope[x]", "a %%pin%% b",
        "<Header>h</Header>", "42", "שלום", "# Own {#same}", "<NoteBox>one line</NoteBox>", "<Chip>a</Chip><Chip>b</Chip>",
    ];

    private static readonly string[] Markers = ["- ", "- ", "1. ", " *  ", "- [x] "];

    public static string Next(Random random) => Blocks(random, depth: 0, random.Next(1, 4), containerShare: 9) + "\n";

    /// <summary>The versions of a text in one view. A seed stands for the same changes, wherever a smaller text puts them.</summary>
    public static IEnumerable<(string, bool)> Versions(string text, int seed)
    {
        var random = new Random(seed);
        if (seed % 3 == 0) return Invariants.Streamed(text, () => random.Next(1, 2 + (text.Length / 12)));

        var (versions, isStreaming, edited) = (new List<(string, bool)>(), seed % 4 == 0, text);
        versions.Add((text, isStreaming));
        for (var i = 0; i < 10; i++)
        {
            edited = Edit(random.Next(3) == 0 ? text : edited, random);
            versions.Add((edited, isStreaming));
        }
        return versions;
    }

    private static string Edit(string text, Random random)
    {
        var at = (int)(random.NextDouble() * text.Length);
        var lineStart = at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1;
        var lineEnd = text.IndexOf('\n', at) is >= 0 and var end ? end + 1 : text.Length;
        var prefix = text[lineStart..lineEnd][..^text.AsSpan(lineStart..lineEnd).TrimStart(" >").Length];
        return random.Next(8) switch
        {
            0 => text.Remove(at, Math.Min(random.Next(1, 20), text.Length - at)),
            1 => text.Remove(lineStart, lineEnd - lineStart),
            2 => text.Insert(lineStart, text[lineStart..lineEnd]),
            3 => text.Insert(lineStart, $"{prefix}{Pick(Documents.Lines, random)}\n"),
            4 => text.Insert(lineStart, $"{prefix}{Pick(Leaves, random)}\n"),
            5 => text.Insert(lineStart, Pick(Documents.LineStarts, random)),
            6 => text.Insert(at, Pick(Documents.Inlines, random)),
            _ => text.Insert(at, random.Next(2) == 0 ? "x" : "\n"),
        };
    }

    private static string Blocks(Random random, int depth, int count, int containerShare)
    {
        var separator = random.Next(4) == 0 ? "\n" : "\n\n";
        var blocks = Enumerable.Range(0, count).Select(_ =>
            depth < 3 && random.Next(10) < containerShare ? Container(random, depth + 1) : Leaf(random));
        return blocks.Aggregate((left, right) => left + (random.Next(8) == 0 ? "\n" : separator) + right);
    }

    private static string Container(Random random, int depth)
    {
        if (random.Next(4) == 0) return List(random, depth);
        var (open, prefix, close) = Pick(Containers, random);
        var content = Blocks(random, depth, random.Next(2, 9 - depth), containerShare: 2);
        var end = close.Length == 0 || random.Next(6) == 0 ? "" : $"\n{close}";
        return open + prefix + content.Replace("\n", $"\n{prefix}") + end;
    }

    private static string List(Random random, int depth)
    {
        var (marker, gaps) = (Pick(Markers, random), random.Next(3));
        var indent = new string(' ', marker == "- [x] " ? 2 : marker.Length);
        var items = Enumerable.Range(0, random.Next(1, 7)).Select(_ =>
        {
            var content = Blocks(random, depth, random.Next(4) == 0 ? random.Next(2, 6) : 1, containerShare: 1);
            return marker + content.Replace("\n", $"\n{indent}") + (random.Next(5) < gaps * gaps ? "\n" : "");
        });
        return string.Join('\n', items);
    }

    private static string Leaf(Random random)
    {
        string Rows(Func<string> row) => string.Concat(Enumerable.Range(0, random.Next(1, 8)).Select(_ => $"\n{row()}"));
        string Noise() => Pick(random.Next(2) == 0 ? Documents.Lines[..^2] : Documents.Inlines, random);
        return random.Next(14) switch
        {
            0 => $"```js{Rows(() => random.Next(4) == 0 ? Noise() : "let a;")}\n```",
            1 => $"| a | b |\n|---|--:|{Rows(() => $"| {(random.Next(2) == 0 ? Pick(Documents.Inlines, random) : "[a][^n]")} | c |")}",
            2 => Noise(),
            _ => Pick(Leaves, random).Replace("@", $"{random.Next(9)}"),
        };
    }

    private static T Pick<T>(T[] items, Random random) => items[random.Next(items.Length)];

    private static MarkdownOptions Nested(params string[] settings) =>
        With(Settings.Bind(settings).WithSamples(), options => options.Plugins.Add(new IndentedNotePlugin()));

    private static MarkdownOptions With(MarkdownOptions options, Action<MarkdownOptions> change)
    {
        change(options);
        return options;
    }

    private static RenderFragment Children(ComponentContext call) => builder =>
    {
        builder.AddContent(0, $"{call.Node.Children.Descendants().Count()} nodes");
        builder.AddContent(1, call.Children);
    };

    private static string? HasOddChildren(ComponentNode call) => call.Children.Descendants().Count() % 2 == 1 ? "Odd." : null;

    /// <summary>Reads all that the scope Element promises it.</summary>
    private sealed class ChildCounter() : MarkdownPlugin("counter", PluginStage.Compile, PluginScope.Element)
    {
        public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context) =>
            nodes.Rewrite<ParentNode>(node => [node is ComponentNode or { Name: "blockquote" or "div" or "details" or "li" }
                ? node with { Children = node.Children.Add(new TextNode($"{node.Children.GetText().Length}")) }
                : node]);
    }

    /// <summary>Takes ids that headings want too.</summary>
    private sealed class QuoteIds(bool saysWhere) : MarkdownPlugin("quote-ids", PluginStage.Normalize, PluginScope.Node)
    {
        public override ImmutableArray<MarkdownNode> Transform(ImmutableArray<MarkdownNode> nodes, PluginContext context) =>
            nodes.Rewrite<ElementNode>(Construct.BlockQuote, quote =>
                [quote.WithAttribute("title", saysWhere ? context.UniqueId("same", quote.Span) : context.UniqueId("same"))]);
    }
}
