using System.Text;
using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Dialects.Templates;

namespace MarkdownBlazor.Site.Dialects.Mdx;

/// <summary>Braces in MDX. Those that do not look like code stay text, as they are in a plain Markdown file beside it.</summary>
internal static partial class JsxExpressions
{
    private const int MostLines = 200, Longest = 10_000;

    /// <summary>Takes what goes on past its line, since blank lines and markers in it would end a paragraph.</summary>
    public static SyntaxBlock? Open(SyntaxLine line)
    {
        var text = line.Text.TrimEnd();
        if (text.StartsWith("{/*"))
            return text.Contains("*/}", StringComparison.Ordinal) ? null : OpenLong(line) ?? Leaf.Hidden(text, "*/}");

        var mayBeCode = text is "{" || text.Read(CodeStart()) is not null;
        return mayBeCode && text.Length < Longest && Script.Measure(text) < 0 ? OpenLong(line) : null;
    }

    public static bool Read(InlineReader reader)
    {
        var isComment = reader.Rest.StartsWith("{/*");
        var name = reader.Read(Name());
        if (name is not null) return ReadName(reader, name);
        if (!isComment && reader.Read(CodeStart()) is null) return false;

        var length = Script.Measure(reader.Rest);
        if (length < 0)
        {
            reader.Spend(reader.Rest.Length);
            return reader.HoldBack();
        }

        // Docusaurus takes a heading's id from a comment.
        if (reader.IsInHeading && reader.Read(HeadingId()) is { } id) return Annotation.Add(reader, [new("id", id.Text("id")!)], length);

        return reader.Add(Evaluate(reader.Rest[..length].ToString()), length);
    }

    private static bool ReadName(InlineReader reader, Match match)
    {
        var path = Variables.PathOf(match.Text("path")!);
        var isValue = match.Text("root") is "props" or "frontmatter" or "frontMatter" && match.Text("root") != match.Text("path");
        var node = isValue ? new Expression(match.Value, path).ToNode() : Modules.Find(match.Text("root")!, match.Value, reader);
        return node is not null && reader.Add(node, match.Length);
    }

    private static MarkdownNode Evaluate(string braces)
    {
        var code = braces.AsSpan(1, braces.Length - 2).Trim();
        if (code.StartsWith("/*") && code.EndsWith("*/")) return Make.Nothing;

        return Script.ReadString(code) is { } text ? new TextNode(text) : new Expression(braces, Path: null).ToNode();
    }

    private static Leaf? OpenLong(SyntaxLine line)
    {
        var text = new StringBuilder().Append(line.Text);
        foreach (var next in line.Following.Take(MostLines).TakeWhile(_ => text.Length < Longest)) text.Append('\n').Append(next.Text);

        var code = text.ToString();
        var length = Script.Measure(code);
        if (length < 0) return null;

        var node = Evaluate(code[..length]);
        var lineEnd = code.IndexOf('\n', length) is >= 0 and var end ? end : code.Length;
        return Leaf.Counted(code.AsSpan(0, length).Count('\n') + 1, builder =>
        {
            // An end tag may follow on the last line, and the parser has cut that off.
            var last = builder.Lines[^1];
            var rest = code.AsSpan(length..lineEnd);
            builder.Open(Make.Paragraph());
            if (node != Make.Nothing) builder.Add(node with { Span = builder.Span });
            if (last.Text.EndsWith(rest)) builder.AddInlines(last[^rest.Length..].Trim());
        });
    }

    [GeneratedRegex(@"^\{\s*(?<path>(?<root>[A-Za-z_]\w*)(?:\.\w+|\[\d+\])*)\s*\}")]
    private static partial Regex Name();

    /// <summary>A string that is no JSON key, a comment, a tag, a list, or a name before a call or an operator.</summary>
    [GeneratedRegex(
        @"^\{\s*(?:`|(?:""[^""\n]*""|'[^'\n]*')\s*[}+]|/\*|<\w|<>|\(|\["
            + @"|(?:new |await |!)?[A-Za-z_][\w.?\[\]]*(?:\(|\s*(?:&&|\|\||\?|===|!==)))")]
    private static partial Regex CodeStart();

    [GeneratedRegex(@"^\{/\*\s*#(?<id>[\w.:-]+)\s*\*/\}")]
    private static partial Regex HeadingId();
}
