using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Features.LineBreaks;

/// <summary>Makes each line end in running text a <c>br</c>.</summary>
internal sealed class LineBreakPlugin() : MarkdownPlugin("line-breaks", PluginStage.Normalize, PluginScope.Element)
{
    private static readonly ElementNode Break = new("br") { Construct = Construct.LineBreak };

    public override void Configure(MarkdownSyntax syntax) => syntax.AddInline('\n', static reader =>
    {
        var spaces = reader.Before.Length - reader.Before.TrimEnd(' ').Length;
        reader.Add(Break, end: 0, start: -spaces);
        return reader.Skip(1);
    });

    internal override void ConfigureWriting(WritingRules rules) => rules.BreaksAtLineEnds = true;
}
