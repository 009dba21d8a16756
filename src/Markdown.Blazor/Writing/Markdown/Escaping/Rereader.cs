namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Parses a piece of the result with the processor's syntax, and without the changes that plugins make afterwards.</summary>
internal sealed class Rereader
{
    private readonly MarkdownProcessor _blocks;
    private readonly MarkdownProcessor _inlines;

    public Rereader(MarkdownProcessor processor)
    {
        var parser = processor.WithPlugins([], PluginStage.Parse, conceals: false);
        _blocks = parser.ForView(processor.Components, isInline: false);
        _inlines = parser.ForView(processor.Components, isInline: true);
    }

    public MarkdownTree Read(string text, bool asBlocks) => (asBlocks ? _blocks : _inlines).Parse(text);

    /// <summary>Whether lines are read as a block straight after a line of text.</summary>
    public bool InterruptsText(string lines) =>
        _blocks.Parse("a\n" + lines).Children is [ParentNode { Children: [TextNode { Value: "a" }] }, ..];
}
