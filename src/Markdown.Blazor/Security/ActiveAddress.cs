using System.Buffers;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Security;

/// <summary>Tells whether a string would run script if a component used it as an address.</summary>
internal static class ActiveAddress
{
    private static readonly SearchValues<char> WordCharacters = SearchValues.Create(Characters.AsciiAlphanumerics);

    /// <summary>The words that JavaScript allows beside another word.</summary>
    private static readonly HashSet<string> Keywords = AllowLists.Build(
        "async await break class const continue delete do function import in instanceof let new of return throw typeof using var void "
        + "yield");

    private static readonly string[] DocumentTypes = ["html", "xml", "script", "css"];

    public static bool Is(string text)
    {
        if (!text.Contains(':')) return false;
        var url = UrlPolicy.AsBrowserReadsIt(text);
        var scheme = UrlPolicy.SchemeOf(url).ToString().ToLowerInvariant();
        return scheme switch
        {
            "javascript" or "vbscript" => !IsProse(url.AsSpan(scheme.Length + 1)),
            "data" => IsDocument(url[(scheme.Length + 1)..]),
            _ => false,
        };
    }

    /// <summary>Whether the string would load an address or leave its box if a component put it into a style, as it does a width.</summary>
    public static bool IsInStyle(string text)
    {
        var isFetching = text.Contains("url(", StringComparison.OrdinalIgnoreCase)
            || text.Contains("-set(", StringComparison.OrdinalIgnoreCase);
        if (isFetching && (text.Contains("//", StringComparison.Ordinal) || text.AsSpan().ContainsAny(':', '\\'))) return true;

        foreach (var declaration in text.Split(';').AsSpan(1))
        {
            var property = declaration.Split(':', 2, StringSplitOptions.TrimEntries);
            if (property.Length == 2 && property[0].Equals("position", StringComparison.OrdinalIgnoreCase)) return true;
        }
        return false;
    }

    /// <summary>Whether what follows the colon is words, as in "JavaScript: the good parts", which do nothing as a script.</summary>
    private static bool IsProse(ReadOnlySpan<char> script)
    {
        if (script is not [' ', ..]) return script.IsEmpty;
        script = script.TrimStart(' ');
        var first = script[..script.CountLeading(WordCharacters)];
        var rest = script[first.Length..].TrimStart(' ');
        var second = rest[..rest.CountLeading(WordCharacters)];

        // Two plain words in a row are a syntax error, so nothing runs, whatever follows them.
        if (!second.IsEmpty && !Keywords.Contains(first.ToString()) && !Keywords.Contains(second.ToString())) return true;

        // With no operator nothing is called or assigned. A result becomes the page, though, and another site can set the window's name.
        foreach (var character in script)
        {
            if (!char.IsLetterOrDigit(character) && character is not (' ' or ',' or '?' or '!')) return false;
        }
        return !script.Contains("name", StringComparison.Ordinal);
    }

    private static bool IsDocument(string content)
    {
        var type = content.Split([';', ','], 2)[0];
        return type.Contains('/')
            && content.Contains(',')
            && Array.Exists(DocumentTypes, part => type.Contains(part, StringComparison.OrdinalIgnoreCase));
    }
}
