namespace MarkdownBlazor.Features.InlineStyles;

/// <summary><c>==mark==</c>, <c>~sub~</c> and <c>^sup^</c>.</summary>
internal sealed class InlineStylePlugin(InlineStyleOptions options)
    : MarkdownPlugin("inline-styles", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddDelimiter(new("==", new("mark") { Construct = Construct.Mark }));
        syntax.AddDelimiter(new("^", new("sup") { Construct = Construct.Superscript }) { IsTight = true });
        switch (options.SingleTilde)
        {
            case SingleTilde.Text:
                syntax.RemoveDelimiter("~");
                break;
            case SingleTilde.Subscript:
                syntax.AddDelimiter(new("~", new("sub") { Construct = Construct.Subscript }) { IsTight = true });
                break;
            default:
                syntax.AddDelimiter(new("~", new("del") { Construct = Construct.Delete }));
                break;
        }
    }
}
