namespace MarkdownBlazor;

/// <summary>Reads a piece of inline syntax.</summary>
/// <param name="text">The rest of the paragraph, from the trigger character on.</param>
/// <param name="previous">The character before it, or a line feed at the paragraph's start.</param>
/// <param name="length">The number of characters that the node takes.</param>
/// <returns>The node, or null if the text is something else.</returns>
public delegate MarkdownNode? InlineMatcher(ReadOnlySpan<char> text, char previous, out int length);
