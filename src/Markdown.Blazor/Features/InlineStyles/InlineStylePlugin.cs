using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.InlineStyles;

/// <summary><c>==mark==</c>, <c>~sub~</c> and <c>^sup^</c>.</summary>
internal sealed class InlineStylePlugin(InlineStyleOptions options)
    : MarkdownPlugin("inline-styles", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        var mark = new ElementNode("mark") { Construct = Construct.Mark };
        syntax.AddDelimiter(new("==", mark) { CanOpen = MarkRules.CanOpen, CanClose = MarkRules.CanClose });
        syntax.AddDelimiter(Script("^", new("sup") { Construct = Construct.Superscript }));
        switch (options.SingleTilde)
        {
            case SingleTilde.Text:
                syntax.RemoveDelimiter("~");
                break;
            case SingleTilde.Subscript:
                syntax.AddDelimiter(Script("~", new("sub") { Construct = Construct.Subscript }));
                break;
            default:
                var deletion = new ElementNode("del") { Construct = Construct.Delete };
                syntax.AddDelimiter(new("~", deletion) { CanOpen = static (before, _, after) => !Characters.AreDigits(before, after) });
                break;
        }
    }

    private static DelimiterRule Script(string marker, ElementNode element) => new(marker, element)
    {
        IsTight = true,
        CanOpen = ScriptRules.CanOpen,
        CanClose = ScriptRules.CanClose,
        CanPair = ScriptRules.CanPair,
    };
}
