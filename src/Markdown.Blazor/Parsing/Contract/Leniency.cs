namespace MarkdownBlazor;

/// <summary>Departures from CommonMark and GFM, which a plugin switches on with <see cref="MarkdownSyntax.Allow"/>.</summary>
[Flags]
public enum Leniency
{
    /// <summary>The syntax as specified.</summary>
    None = 0,

    /// <summary>In a fence whose language is Markdown, a fence that names a language nests, though it has the same length.</summary>
    NestedFences = 1,

    /// <summary>A fence's marker may share its line with text.</summary>
    GluedFences = 2,

    /// <summary>A fence's markers may be indented too much, and its lines too little for their list item.</summary>
    FenceIndent = 4,

    /// <summary>A sub-item may be indented too little or too much.</summary>
    ListIndent = 8,

    /// <summary>A list may start at any number directly under a label.</summary>
    NumbersUnderLabel = 16,

    /// <summary>A table's delimiter row may have the wrong number of cells, empty ones, or long dashes.</summary>
    TableDelimiters = 32,

    /// <summary>A line of Markdown ends a block of HTML, as a blank line does.</summary>
    MarkdownAfterTag = 64,

    /// <summary>An indented tag after a blank line is HTML while an element is open.</summary>
    IndentedHtml = 128,

    /// <summary>A tag that a sentence only names shows as typed: an unknown one in it, or an unclosed HTML one that starts it.</summary>
    TagsAsWords = 256,

    /// <summary><c>[1][2]</c> is two references.</summary>
    AdjacentNumbers = 512,

    /// <summary>While text streams, a call whose footnote has not arrived shows as its raised label.</summary>
    EarlyFootnotes = 1024,
}
