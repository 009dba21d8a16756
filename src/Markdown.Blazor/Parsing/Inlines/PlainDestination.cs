using System.Buffers;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Reads the commonest end of a link at once: an address in parentheses, with no title and nothing to decode.</summary>
internal static class PlainDestination
{
    private static readonly SearchValues<char> Plain = SearchValues.Create(
        [.. Enumerable.Range('!', '~' - '!' + 1).Select(code => (char)code).Where(c => c is not ('(' or ')' or '<' or '&' or '\\'))]);

    /// <summary>The address, or null for any other form.</summary>
    /// <param name="text">Text that starts after the opening parenthesis.</param>
    public static string? Read(ReadOnlySpan<char> text)
    {
        var end = text.IndexOfAnyExcept(Plain);
        return end > 0 && text[end] == ')' ? text[..end].ToString() : null;
    }
}
