namespace MarkdownBlazor.Features.Citations;

/// <summary>Writes citations back and stores them. Every processor has it, since a tree is read back without its sources.</summary>
internal sealed class CitationExportPlugin() : MarkdownPlugin("citation-export", PluginStage.Compile, PluginScope.Node)
{
    public override NodeSpelling? Spell(ParentNode node, SpellingContext context) =>
        node.Construct == Construct.Citation ? NodeSpelling.Inline($"[{node.Children.GetText()}]") : null;

    public override void ConfigureStorage(MarkdownStorage storage) => storage.TrustAttribute(static (element, attribute) =>
        element is { Name: "span", Construct: Construct.Decoration } && attribute.Name == "hidden");
}
