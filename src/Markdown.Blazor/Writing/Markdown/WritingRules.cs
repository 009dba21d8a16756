using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Writing.Markdown.Blocks;
using MarkdownBlazor.Writing.Markdown.Escaping;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>Gives the characters to escape at the start of a line so that it opens no block, or 0.</summary>
internal delegate int LineMarker(ReadOnlySpan<char> line);

/// <summary>
/// What the plugins of one processor add to the writer. <see cref="Spellers"/> is the public contract. The rest is for syntax whose
/// spelling depends on its neighbours, or that changes how CommonMark's own constructs are written.
/// </summary>
internal sealed class WritingRules(MarkdownProcessor processor)
{
    public MarkdownProcessor Processor => processor;

    public InlineRules Inlines => processor.Syntax.Inlines;

    public bool Html => processor.Syntax.ReadsHtml;

    public bool Directives => processor.Syntax.Directives >= DirectiveReach.All;

    public List<Func<ParentNode, SpellingContext, NodeSpelling?>> Spellers { get; } = [];

    /// <summary>Undo what a plugin did to an element, while it still has the library's attributes.</summary>
    public List<Func<ElementNode, ElementNode>> Restorers { get; } = [];

    /// <summary>Give a node the name and attributes that its tag is written with.</summary>
    public List<Func<ParentNode, ParentNode?>> TagHeads { get; } = [];

    /// <summary>Say which elements are written as container directives.</summary>
    public List<Func<ElementNode, ContainerHead?>> Containers { get; } = [];

    public List<Func<ElementNode, FlowWriter, BlockPlan?>> Blocks { get; } = [];

    /// <summary>Spell an element in running text. They are told whether a line may end there.</summary>
    public List<Func<ElementNode, bool, Piece?>> Pieces { get; } = [];

    /// <summary>Change pieces whose neighbours would spoil them.</summary>
    public List<Action<List<Piece>, bool>> Respellers { get; } = [];

    /// <summary>Say that a paragraph with this content would be read as something else.</summary>
    public List<Predicate<Nodes>> LosesParagraph { get; } = [];

    public List<LineMarker> LineMarkers { get; } = [];

    /// <summary>Escape text before brackets and emphasis are paired.</summary>
    public List<Action<TextEscaper>> Escapes { get; } = [];

    /// <summary>Escape text in the light of what is escaped already.</summary>
    public List<Action<TextEscaper>> LateEscapes { get; } = [];

    /// <summary>A string that acts before the text is parsed, and so also in HTML.</summary>
    public string? Reserved { get; set; }

    /// <summary>Whether hyphens on the first line would open something other than a rule.</summary>
    public bool HasPreamble { get; set; }

    public bool BreaksAtLineEnds { get; set; }

    public bool BracesEndHeadings { get; set; }

    public Func<ElementNode, ImmutableArray<NodeAttribute>, bool>? TakesBraces { get; set; }

    /// <summary>The word that would tie the line after a block to it.</summary>
    public Func<ElementNode, string?>? TriggerAfter { get; set; }

    /// <summary>The word that would take a line out of a quote's last paragraph.</summary>
    public string? QuoteTrigger { get; set; }

    /// <summary>The markup for an element that counts only as the first word of a list item.</summary>
    public Func<ElementNode, string?>? ItemMark { get; set; }

    /// <summary>What follows an image's text, given its address and its other attributes.</summary>
    public Func<ElementNode, string, ImmutableArray<NodeAttribute>, string?>? ImageTail { get; set; }

    /// <summary>What follows a fence's language.</summary>
    public Func<CodeInfo, string>? FenceMeta { get; set; }

    /// <summary>The longest markers that pair into an element, or null.</summary>
    public string? MarkerOf(ElementNode element)
    {
        if (element.Construct is Construct.Emphasis or Construct.Strong) return element.Construct == Construct.Strong ? "**" : "*";

        var longest = Inlines.Delimiters
            .Where(rule => rule.Construct == element.Construct && rule.Element.Name == element.Name)
            .MaxBy(rule => rule.Length);
        return longest is null ? null : new(longest.Character, longest.Length);
    }

    /// <summary>Whether braces can give an element all of these attributes.</summary>
    public bool CanAttach(ElementNode element, ImmutableArray<NodeAttribute> attributes) =>
        attributes.IsEmpty || TakesBraces?.Invoke(element, attributes) == true;
}
