namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// A section that has an end tag but no start tag, and so starts with the text. It is found before parsing: as a lookahead, the search
/// would have the first block read again at every step of every stream.
/// </summary>
/// <param name="Name">The name of its tag.</param>
/// <param name="Start">Where the text starts.</param>
internal sealed record ImpliedSection(string Name, int Start);
