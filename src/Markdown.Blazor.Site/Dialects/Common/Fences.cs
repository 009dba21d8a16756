using MarkdownBlazor.Site.Includes;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Makes and changes code blocks.</summary>
internal static class Fences
{
    public static ElementNode Create(string text, CodeInfo info, SourceSpan span) =>
        CodeFile.ToBlock("", TextLines.Split(text), info, span);

    /// <summary>What the attributes of a component for code say.</summary>
    public static CodeInfo InfoOf(ImmutableArray<NodeAttribute> given)
    {
        var title = given.Find("title") is { } words ? $"title=\"{words}\"" : null;
        var numbers = given.Find("showLineNumbers") is null ? null : "showLineNumbers";
        return new(given.Find("lang", "language"), Join(title, given.Find("metastring", "meta"), numbers));
    }

    public static string Join(params string?[] words) => string.Join(' ', words.Where(word => !string.IsNullOrWhiteSpace(word)));

    /// <summary>Reads each block's language and meta anew, from the two as one text.</summary>
    public static Nodes RewriteInfo(Nodes nodes, Func<string, string> rewrite) => nodes.Rewrite<ElementNode>(Construct.CodeBlock, block =>
    {
        const int LongestInfo = 1_000;
        if (block is not { Info: CodeInfo info, Children: [ElementNode code] }) return [block];

        var written = $"{info.Language} {info.Meta}".TrimEnd();
        var meant = written.Length > LongestInfo ? written : rewrite(written);
        if (meant == written) return [block];

        var words = meant.Split(' ', 2);
        var language = words[0].Length == 0 ? null : words[0];
        code = code with { Attributes = language is null ? [] : [new("class", $"language-{language}") { IsTrusted = true }] };
        return [block with { Info = new CodeInfo(language, words.ElementAtOrDefault(1)?.Trim() ?? ""), Children = [code] }];
    });

    /// <summary>
    /// Puts requests for files in the place of lines of code. <see cref="CodeMarkPlugin"/> joins the answers into the text.
    /// </summary>
    /// <param name="nodes">The nodes.</param>
    /// <param name="context">The run.</param>
    /// <param name="sign">What every such line holds.</param>
    /// <param name="read">Gives a line's request, or null.</param>
    public static Nodes Splice(Nodes nodes, PluginContext context, string sign, Func<string, IncludeRequest?> read) =>
        nodes.Rewrite<ElementNode>(Construct.CodeBlock, block =>
        {
            if (block.Children is not [ElementNode code]) return [block];

            var text = code.Children.GetText();
            if (!text.Contains(sign, StringComparison.Ordinal) || !context.NeedWhole(block)) return [block];

            var lines = TextLines.Split(text).Select(MarkdownNode (line) => read(line.Trim()) is { } request
                ? (request with { Code = new(null, "") }).ToNode(block.Span)
                : new TextNode(line + '\n'));
            return [block with { Children = [code with { Children = [.. lines] }] }];
        });
}
