using System.Text;

namespace MarkdownBlazor.Site.Search;

/// <summary>A heading and the text under it. The first section of a page has no heading, and stands for the page.</summary>
internal sealed record SearchSection(string? Heading, string? Id, string Text);

/// <summary>Divides a page's words among its headings.</summary>
internal sealed class SectionReader(string title)
{
    private readonly List<SearchSection> _sections = [];
    private readonly StringBuilder _text = new();
    private ElementNode? _heading;

    /// <param name="tree">A tree that holds only what every reader of the page sees.</param>
    /// <param name="title">The page's title.</param>
    /// <param name="description">The page's description.</param>
    public static List<SearchSection> Read(MarkdownTree tree, string title, string? description)
    {
        var reader = new SectionReader(title);
        reader.Append($"{description} ");
        reader.Visit(tree.Children);
        reader.EndSection();
        return reader._sections;
    }

    private static bool IsUnseen(ParentNode node) =>
        node.Construct is Construct.Decoration or Construct.Encrypted or Construct.FootnoteCall or Construct.FootnoteBacklink
        || node is ElementNode { Name: "script" or "style" or "template" or "rt" or "rp" }
        || (node is ElementNode && node.GetAttribute("hidden") is not null);

    private static bool IsPartOfWord(ParentNode node) =>
        node.Name is "a" or "b" or "code" or "del" or "em" or "i" or "kbd" or "mark" or "ruby" or "span" or "strong" or "sub" or "sup";

    private static string WordsOf(ElementNode heading) =>
        heading.Children.Rewrite<ParentNode>(node => IsUnseen(node) ? [] : [node]).GetText().Trim();

    private void Visit(Nodes nodes)
    {
        foreach (var node in nodes)
        {
            if (node is TextNode text) Append(text.Value);
            if (node is not ParentNode parent || IsUnseen(parent)) continue;

            if (parent is ElementNode { Name: ['h', >= '1' and <= '6'] } heading) StartSection(heading);
            else if (IsPartOfWord(parent)) Visit(parent.Children);
            else
            {
                Append(parent.Name == "img" ? $" {parent.GetAttribute("alt")}" : " ");
                Visit(parent.Children);
                Append(" ");
            }
        }
    }

    private void StartSection(ElementNode heading)
    {
        var isTitle = _heading is null && WordsOf(heading) == title;
        if (isTitle) return;
        EndSection();
        _heading = heading;
    }

    private void EndSection()
    {
        _sections.Add(new(_heading is null ? null : WordsOf(_heading), _heading?.GetAttribute("id"), _text.ToString().TrimEnd()));
        _text.Clear();
    }

    private void Append(string text)
    {
        foreach (var c in text)
        {
            if (!char.IsWhiteSpace(c)) _text.Append(c);
            else if (_text.Length > 0 && _text[^1] != ' ') _text.Append(' ');
        }
    }
}
