namespace MarkdownBlazor;

/// <summary>Measures a piece of inline syntax whose content is not Markdown.</summary>
/// <param name="before">The text before the trigger character.</param>
/// <param name="text">The text from the trigger on.</param>
/// <returns>Its length with its markers, or 0 if the text is something else.</returns>
public delegate int VerbatimMeasure(ReadOnlySpan<char> before, ReadOnlySpan<char> text);
