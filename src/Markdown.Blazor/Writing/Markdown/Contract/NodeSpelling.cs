using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor;

/// <summary>
/// How a node is written as Markdown, which a plugin says in <see cref="MarkdownPlugin.Spell"/>. Strings are written as they are.
/// Content is written as any nodes are, with its text escaped.
/// </summary>
public sealed record NodeSpelling
{
    private NodeSpelling(SpellingForm form, string opening, Nodes content)
    {
        ArgumentNullException.ThrowIfNull(opening);
        Form = form;
        Opening = opening;
        Content = content.IsDefault ? [] : content;
    }

    /// <summary>
    /// The attributes that the markup gives the node by itself, with a class as <c>.name</c>. The author's other ones follow in braces,
    /// and where braces cannot hold them the node is written as if it had no spelling. Trusted attributes are never written.
    /// </summary>
    public IReadOnlyList<string> Implies { get; init; } = [];

    internal SpellingForm Form { get; }

    internal string Opening { get; }

    internal Nodes Content { get; private init; }

    internal string Prefix { get; private init; } = "";

    internal string Closing { get; private init; } = "";

    internal bool IsBlock => Form != SpellingForm.Inline;

    internal bool IsQuote => Prefix.StartsWith('>');

    /// <summary>A piece of running text, such as <c>[[Home]]</c>.</summary>
    public static NodeSpelling Inline(string markup) => new(SpellingForm.Inline, markup, []);

    /// <summary>Running text between two markers.</summary>
    public static NodeSpelling Inline(string opening, Nodes content, string closing)
    {
        ArgumentException.ThrowIfNullOrEmpty(opening);
        ArgumentException.ThrowIfNullOrEmpty(closing);
        return new(SpellingForm.Inline, opening, content) { Closing = closing };
    }

    /// <summary>A block of one or more lines that holds no other blocks.</summary>
    public static NodeSpelling Leaf(string lines) => new(SpellingForm.Leaf, lines, []);

    /// <summary>Blocks between an opening and a closing line.</summary>
    public static NodeSpelling Fenced(string opening, Nodes content, string closing)
    {
        ArgumentException.ThrowIfNullOrEmpty(closing);
        return new(SpellingForm.Fenced, opening, content) { Closing = closing };
    }

    /// <summary>Blocks with a marker before their first line and a prefix before the others, as in a quote or a list item.</summary>
    public static NodeSpelling Prefixed(string marker, Nodes content, string prefix)
    {
        ArgumentNullException.ThrowIfNull(prefix);
        return new(SpellingForm.Prefixed, marker, content) { Prefix = prefix };
    }

    /// <summary>An opening line, and under it blocks with an indent or another prefix before each line.</summary>
    public static NodeSpelling Indented(string opening, Nodes content, string prefix = "    ")
    {
        ArgumentNullException.ThrowIfNull(prefix);
        return new(SpellingForm.Indented, opening, content) { Prefix = prefix };
    }

    /// <summary>
    /// Other nodes in the node's place, such as a <see cref="DirectiveNode"/> or its own children. The plugins are asked about those too.
    /// </summary>
    public static NodeSpelling As(params Nodes nodes) => new(SpellingForm.Nodes, "", nodes);

    internal NodeSpelling WithContent(Nodes content) => this with { Content = content };
}
