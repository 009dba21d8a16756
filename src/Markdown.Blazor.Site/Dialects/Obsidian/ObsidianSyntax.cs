using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Obsidian;

/// <summary>Obsidian's links, embeds, callouts, comments and block ids.</summary>
internal sealed partial class ObsidianSyntax() : SyntaxPlugin("obsidian")
{
    private const string CommentMark = "%%";

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddInline('[', WikiLinks.Read);
        syntax.AddInline('!', WikiLinks.Read);
        syntax.AddVerbatim('[', (_, text) => WikiLinks.Measure(text));
        syntax.AddBlock(">", OpenCallout);
        syntax.AddBlock("%", OpenComment);
        syntax.AddInline('%', reader => reader.SkipComment(CommentMark, CommentMark));
        syntax.KeepInParagraph("%-*+#>", EndsCommentInText);
        syntax.AddBlock("^", OpenBlockId);
        syntax.AddInline('^', ReadBlockId);
        syntax.KeepWithPrevious("^");
    }

    protected override Nodes Translate(Nodes nodes, PluginContext context) => nodes;

    private static Box? OpenCallout(SyntaxLine line)
    {
        if (line.Read(Callout()) is not { } match) return null;

        var type = match.Text("type")!;
        var title = line.Cut(match, "title");
        bool? isOpen = match.Text("fold") is { } fold ? fold == "+" : null;
        return new(Callouts.Create(type, title.Length > 0, isOpen, line.IsComponent(type)), Box.WhileQuoted) { Title = title };
    }

    /// <summary>A comment that ends on its own line is left to the rule for running text.</summary>
    private static Leaf? OpenComment(SyntaxLine line)
    {
        var isOpen = line.Text.StartsWith(CommentMark) && line.Text.Count(CommentMark) == 1;
        return isOpen && !EndsCommentInText(line) ? Leaf.Hidden(line.Text[CommentMark.Length..], CommentMark) : null;
    }

    /// <summary>Whether a comment is open in the last lines of the paragraph above.</summary>
    private static bool EndsCommentInText(SyntaxLine line)
    {
        const int MostLines = 32;
        var paragraph = line.Paragraph;
        var marks = 0;
        for (var i = Math.Max(0, paragraph.Count - MostLines); i < paragraph.Count; i++)
        {
            if (!paragraph[i].Text.Contains('`')) marks += paragraph[i].Text.Count(CommentMark);
        }
        return marks % 2 == 1;
    }

    /// <summary>Under a paragraph it is that one's last line.</summary>
    private static Leaf? OpenBlockId(SyntaxLine line) =>
        line.Read(BlockId()) is { } match && line.Paragraph.Count == 0 ? Annotation.Under([new("id", match.Text("id")!)]) : null;

    private static bool ReadBlockId(InlineReader reader) =>
        reader.Peek(-1) is ' ' or ']' or '\n'
        && reader.Read(BlockId()) is { } match
        && match.Length == reader.Rest.Length
        && Annotation.Add(reader, [new("id", match.Text("id")!)], match.Length);

    [GeneratedRegex(@"^>\s*\[!(?<type>[\w -]+)(?:\|[^\]]*)?\](?<fold>[+-])?(?<title>.*)$")]
    private static partial Regex Callout();

    [GeneratedRegex(@"^\^(?<id>[A-Za-z0-9-]+)$")]
    private static partial Regex BlockId();
}
