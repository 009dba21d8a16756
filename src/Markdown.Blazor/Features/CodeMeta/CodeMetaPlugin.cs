using System.Globalization;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.CodeMeta;

/// <summary>Parses what follows a fence's language: <c>title="a.cs" {1,3-4} flag key=value</c>.</summary>
internal sealed class CodeMetaPlugin() : MarkdownPlugin("code-meta", PluginStage.Normalize, PluginScope.Node)
{
    internal override ConstructSet? Subjects => Construct.CodeBlock;

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.CodeBlock, static block =>
    {
        if (block.Info is not CodeInfo written || (written.Meta.Length == 0 && written.Language?.AsSpan().ContainsAny('{', '=') != true))
            return [block];
        var info = Parse(written);
        block = CodeBlocks.WithInfo(block, info);
        if (string.IsNullOrWhiteSpace(info.Title)) return [block];

        var title = new ElementNode(HtmlTag.Named("figcaption"), Construct.Decoration, default) { Children = [new TextNode(info.Title)] };
        return [new ElementNode(HtmlTag.Named("figure"), Construct.Wrapper, block.Span)
        {
            Attributes = [NodeAttribute.Trusted("class", "md-code")],
            Children = [title, block],
        }];
    });

    public static CodeInfo Parse(CodeInfo info)
    {
        // The meta may touch the language, as in js{1}, or stand without one.
        if (info.Language?.AsSpan().IndexOfAny('{', '=') is >= 0 and var cut
            && (info.Language[cut] == '=' || info.Language.AsSpan(cut + 1) is [>= '0' and <= '9', ..]))
        {
            cut = info.Language[cut] == '=' ? 0 : cut;
            info = new(cut == 0 ? null : info.Language[..cut], $"{info.Language[cut..]} {info.Meta}".Trim());
        }

        var (lines, values) = (new List<LineRange>(), new List<KeyValuePair<string, string>>());
        for (var rest = info.Meta.AsSpan(); !(rest = rest.TrimStart(" \t")).IsEmpty;)
        {
            if (rest[0] is '{' or '[')
            {
                var isLines = rest[0] == '{';
                var content = TakeValue(ref rest);
                if (isLines) AddRanges(content, lines);
                else if (content.Any(char.IsLetter)) info = info with { Title = content };
                continue;
            }

            // Highlighters take a quoted phrase as words to mark.
            if (rest[0] is '"' or '\'')
            {
                values.Add(new(TakeValue(ref rest), ""));
                continue;
            }

            var key = rest[..(rest.IndexOfAny(" \t={") is >= 0 and var end ? end : rest.Length)].ToString();
            rest = rest[key.Length..];
            var value = "";
            if (rest is ['=', ..])
            {
                rest = rest[1..];
                value = TakeValue(ref rest);
            }
            if (key.Equals("title", StringComparison.OrdinalIgnoreCase)) info = info with { Title = value };
            else values.Add(new(key, value));
        }
        return info with { MarkedLines = [.. lines], Values = [.. values] };
    }

    internal override void ConfigureWriting(WritingRules rules) => rules.FenceMeta = CodeMetaWriting.MetaOf;

    private static string TakeValue(ref ReadOnlySpan<char> rest)
    {
        var closer = rest is [var first, ..] ? first switch { '"' or '\'' => first, '{' => '}', '[' => ']', _ => ' ' } : ' ';
        var content = closer == ' ' ? rest : rest[1..];
        var length = 0;
        while (length < content.Length && !(closer is '"' or '\'' ? ClosesQuote(content[length..], closer) : content[length] == closer))
            length++;
        rest = content[Math.Min(length + 1, content.Length)..];
        return content[..length].ToString();
    }

    /// <summary>The info's escapes are decoded already, so a quote only closes a value where a word ends.</summary>
    private static bool ClosesQuote(ReadOnlySpan<char> rest, char quote) =>
        rest[0] == quote && rest is [_] or [_, ' ' or '\t' or '{' or ',', ..];

    private static void AddRanges(string list, List<LineRange> lines)
    {
        foreach (var item in list.Split(',', StringSplitOptions.TrimEntries))
        {
            var ends = item.Split('-', 2, StringSplitOptions.TrimEntries);
            if (int.TryParse(ends[0], CultureInfo.InvariantCulture, out var first)
                && int.TryParse(ends[^1], CultureInfo.InvariantCulture, out var last)
                && first > 0
                && last >= first)
            {
                lines.Add(new(first, last));
            }
        }
    }
}
