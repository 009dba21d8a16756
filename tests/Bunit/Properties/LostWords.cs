using System.Text.RegularExpressions;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Tests;

/// <summary>Puts words that nothing else holds into a text, and looks for them in its tree.</summary>
internal static partial class LostWords
{
    public static string Mark(string text, IEnumerable<(double At, bool IsSpaced)> places)
    {
        var length = text.Length;
        var letter = 'a';
        foreach (var (at, isSpaced) in places.OrderByDescending(place => place.At))
            text = text.Insert((int)(at * length), isSpaced ? $" zq{letter++}zq " : $"zq{letter++}zq");
        return text;
    }

    /// <summary>The first marked word that has vanished, or null.</summary>
    public static string? Find(MarkdownTree tree, string text) =>
        Word().Matches(text).Select(match => match.Value).FirstOrDefault(word => IsLost(tree, text, word));

    /// <summary>The stored tree has all that a reader or a component gets: text, attributes, a fence's meta and the front matter.</summary>
    public static bool IsLost(MarkdownTree tree, string text, string word)
    {
        text = text.ReplaceLineEndings("\n");
        var at = text.IndexOf(word, StringComparison.Ordinal);
        var isKept = tree.ToJson().Contains(word, StringComparison.OrdinalIgnoreCase);
        return !isKept && !IsMeantToHide(text, at) && !IsReported(tree, text, at);
    }

    private static bool IsMeantToHide(string text, int at) =>
        Markup().Matches(text).Any(match => match.Index <= at && at < match.Index + match.Length);

    /// <summary>
    /// A diagnostic has only a start. It accounts for its line, and one about a whole block for the lines after that too.
    /// </summary>
    private static bool IsReported(MarkdownTree tree, string text, int at)
    {
        var line = text.AsSpan(0, at).Count('\n') + 1;
        return tree.Diagnostics.Any(diagnostic =>
            diagnostic.Position.Line == line
            || (diagnostic.Position.Line < line && diagnostic.Code is "MB028" or "MB030" or "MB031" or "MB041" or "MB053"));
    }

    [GeneratedRegex("zq[a-z]zq")]
    private static partial Regex Word();

    /// <summary>
    /// Comments, link definitions, and attributes, of which the last of a name wins. A link in an image or in another link loses its
    /// address.
    /// </summary>
    [GeneratedRegex("""
        (?x) <!--[\s\S]*?--> | \A---\n(?:.*\n)*?[ \t]*\#.*
        | <[A-Za-z][\w.-]*[\s/](?:"[^"]*"|'[^']*'|[^>])*> | \{[^{}]*\}+ | \]\([^)]*\)
        | \[(?!\^[^\s\]]+\])(?:\\.|[^\[\]])+\]:\s*(?:<[^>\n]*>|\S+)(?:\s+(?:"[^"]*"|'[^']*'|\([^)]*\)))?
        """)]
    private static partial Regex Markup();
}
