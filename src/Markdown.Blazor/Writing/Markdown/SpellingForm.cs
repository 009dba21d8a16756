namespace MarkdownBlazor.Writing.Markdown;

/// <summary>The method of <see cref="NodeSpelling"/> that made one.</summary>
internal enum SpellingForm
{
    Inline,
    Leaf,
    Fenced,
    Prefixed,
    Indented,
    Nodes,
}

/// <summary>A plugin's spelling, ready to be written.</summary>
/// <param name="Spelling">The spelling, with its content as authored.</param>
/// <param name="Attributes">The author's attributes that it does not imply. Braces can hold them.</param>
internal sealed record Spelled(NodeSpelling Spelling, ImmutableArray<NodeAttribute> Attributes);
