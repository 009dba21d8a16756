namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Parses pieces of the result, to see how they will be read.</summary>
internal sealed class Rereader
{
    private readonly MarkdownProcessor _blocks;
    private readonly MarkdownProcessor _inlines;

    public Rereader(MarkdownProcessor processor)
    {
        var parser = processor.ForPieces();
        _blocks = parser.ForView(processor.Components, isInline: false);
        _inlines = parser.ForView(processor.Components, isInline: true);
    }

    public MarkdownTree Read(string text, bool asBlocks) => (asBlocks ? _blocks : _inlines).Parse(text);

    /// <summary>Learns the names that a block defines, since text may be syntax only where they are known.</summary>
    public void Learn(NodeSpelling block) => _blocks.Parse(Sketch(block));

    /// <summary>Whether a block is read as one straight after a line of text.</summary>
    public bool InterruptsText(NodeSpelling block) =>
        _blocks.Parse("a\n" + Sketch(block)).Children is [ParentNode { Children: [TextNode { Value: "a" }] }, ..];

    /// <summary>The block with a word for its content.</summary>
    private static string Sketch(NodeSpelling block) => block.Form switch
    {
        SpellingForm.Leaf => block.Opening,
        SpellingForm.Prefixed => $"{block.Opening}a",
        _ => $"{block.Opening}\n{block.Prefix}a\n{block.Closing}",
    };
}
