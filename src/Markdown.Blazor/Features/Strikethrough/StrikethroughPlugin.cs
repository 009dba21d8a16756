using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.Strikethrough;

/// <summary>Text between one or two tildes, as on GitHub.</summary>
internal sealed class StrikethroughPlugin() : MarkdownPlugin("strikethrough", PluginStage.Parse, PluginScope.Element)
{
    public static DelimiterRule Rule(int tildes) => new('~', tildes, HtmlTag.Named("del"), Construct.Delete);

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Inlines.Add(Rule(1));
        syntax.Inlines.Add(Rule(2));
    }
}
