using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Features.LineBreaks;

/// <summary>Makes each line end in running text a <c>br</c>.</summary>
internal sealed class LineBreakPlugin() : MarkdownPlugin("line-breaks", PluginStage.Normalize, PluginScope.Element)
{
    public override void Configure(MarkdownSyntax syntax) => syntax.Inlines.Add('\n', static scanner =>
    {
        var start = scanner.PlainStart + scanner.Text.AsSpan(scanner.PlainStart..scanner.Position).TrimEnd(' ').Length;
        return CoreInlines.AddBreak(scanner, start, scanner.Position + 1);
    });
}
