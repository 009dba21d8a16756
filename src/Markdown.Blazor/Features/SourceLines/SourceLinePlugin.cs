using System.Globalization;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.SourceLines;

/// <summary>Puts each block's first source line on it, for editors that sync their scrolling.</summary>
internal sealed class SourceLinePlugin() : MarkdownPlugin("source-lines", PluginStage.Compile, PluginScope.Node)
{
    private static readonly ConstructSet Blocks = ConstructSet.BlockElement | Construct.TableRow;

    public override Nodes Transform(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Blocks, block =>
        [block.Span.Anchor is null || block.Span.File is not null
            ? block
            : block.WithAttribute(
                "data-md-line", context.GetPosition(block.Span).Line.ToString(CultureInfo.InvariantCulture), isTrusted: true)]);

    public override void ConfigureStorage(MarkdownStorage storage) =>
        storage.TrustAttribute(static (_, attribute) => attribute.Name == "data-md-line" && attribute.Value.All(char.IsAsciiDigit));
}
