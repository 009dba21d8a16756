using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor;

/// <summary>What a plugin may ask while it spells a node.</summary>
public sealed class SpellingContext
{
    private readonly MarkdownWriter _writer;

    internal SpellingContext(MarkdownWriter writer) => _writer = writer;

    /// <summary>The options of the tree that is being written. Do not change them.</summary>
    public MarkdownOptions Options => Rules.Processor.Options;

    internal WritingRules Rules => _writer.Rules;

    /// <summary>Writes running text as one line of Markdown, for a title or a label in the plugin's markup.</summary>
    public string WriteLine(params Nodes text) => _writer.Inlines(_writer.Tree.Of(text), new(InlineHost.Line)).Text;

    /// <summary>The element without what the library added.</summary>
    internal ElementNode Authored(ElementNode element) => (ElementNode)_writer.Tree.Strip(element);
}
