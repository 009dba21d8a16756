global using Nodes = System.Collections.Immutable.ImmutableArray<MarkdownBlazor.MarkdownNode>;
