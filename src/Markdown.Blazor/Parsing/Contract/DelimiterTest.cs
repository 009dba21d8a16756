namespace MarkdownBlazor;

/// <summary>
/// Judges a marker, or the content of a pair, by the text around it. Read a bounded part of that, or parsing may be quadratic.
/// </summary>
/// <param name="before">The text before the marker or the pair.</param>
/// <param name="subject">The marker, or the text between the pair's markers.</param>
/// <param name="after">The text after the marker or the pair.</param>
public delegate bool DelimiterTest(ReadOnlySpan<char> before, ReadOnlySpan<char> subject, ReadOnlySpan<char> after);
