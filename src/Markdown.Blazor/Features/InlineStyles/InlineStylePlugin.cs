using MarkdownBlazor.Features.Strikethrough;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.InlineStyles;

/// <summary><c>==mark==</c>, <c>~sub~</c> and <c>^sup^</c>.</summary>
internal sealed class InlineStylePlugin(InlineStyleOptions options)
    : MarkdownPlugin("inline-styles", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        var rules = syntax.Inlines;
        rules.Add(new DelimiterRule('=', 2, HtmlTag.Named("mark"), Construct.Mark));
        rules.Add(new DelimiterRule('^', 1, HtmlTag.Named("sup"), Construct.Superscript) { IsTight = true });
        if (options.SingleTilde == SingleTilde.Text) rules.Delimiters.RemoveAll(rule => rule is { Character: '~', Length: 1 });
        else
        {
            rules.Add(options.SingleTilde == SingleTilde.Subscript
                ? new('~', 1, HtmlTag.Named("sub"), Construct.Subscript) { IsTight = true }
                : StrikethroughPlugin.Rule(1));
        }
    }
}
