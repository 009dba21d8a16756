global using System.Collections.Immutable;
global using Nodes = System.Collections.Immutable.ImmutableArray<MarkdownBlazor.MarkdownNode>;
