namespace MarkdownBlazor.Tree;

/// <summary>The name that the author typed for a symbol. A heading's id is made of the name, as on GitHub.</summary>
internal sealed record TypedName(string Name) : NodeInfo;
