using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.Formulas;

/// <summary>
/// TeX between dollars, in escaped brackets or in a bare environment. It is kept as text, for a script or a component to typeset.
/// </summary>
internal sealed class MathPlugin() : MarkdownPlugin("math", PluginStage.Parse, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.AddInline('$', InlineMath.MatchDollars);
        syntax.AddVerbatim('$', InlineMath.MeasureDollars);

        // On GitHub these are escaped brackets.
        var takesBrackets = syntax.Options.Preset != MarkdownPreset.GitHub || syntax.Options.Math.Enabled == true;
        syntax.KeepInParagraph(OpenFormula.LineStarts, line => OpenFormula.TakesLine(line, takesBrackets));
        syntax.NarrowLastRule();
        syntax.AddBlock(takesBrackets ? "$\\" : "$", line => MathBlockRule.Open(line, takesBrackets));
        if (!takesBrackets) return;

        syntax.AddInline('\\', InlineMath.MatchBrackets);
        syntax.AddVerbatim('\\', InlineMath.MeasureBrackets);
    }

    public static ElementNode Formula(HtmlTag tag, bool isDisplay, ReadOnlySpan<char> tex, SourceSpan span, bool isUnfinished) =>
        new(tag, tag == HtmlTag.Div ? Construct.Math : Construct.InlineMath, span)
        {
            Attributes = [NodeAttribute.Trusted("class", isDisplay ? "md-math md-math-display" : "md-math")],
            Children = tex.IsBlank() ? [] : [new TextNode(tex.Trim(" \t\n").ToString()) { Span = span }],
            IsUnfinished = isUnfinished,
        };

    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) => MathWriting.SpellBlock(node);

    internal override void ConfigureWriting(WritingRules rules) => MathWriting.Configure(rules);
}
