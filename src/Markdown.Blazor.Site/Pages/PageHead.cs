using System.Buffers;
using MarkdownBlazor.Site.Access;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Pages;

/// <summary>
/// The start of a file as plain lines. It finds what the parser must see for a title, and rules that the parser may miss.
/// </summary>
internal sealed class PageHead
{
    private static readonly SearchValues<char> KeyEnds = SearchValues.Create("\"' \t:=");

    private readonly string _text;

    /// <summary>Where the opening block ends at the latest. It is 0 if there is none.</summary>
    private readonly int _blockEnd;

    public PageHead(string text)
    {
        _text = text;
        var opening = text.AsSpan().TrimStart();
        if (!opening.StartsWith("---") && !opening.StartsWith("+++")) return;

        var fence = opening[..3];
        _blockEnd = LineEnd(text.Length - opening.Length);
        while (_blockEnd < text.Length)
        {
            var start = _blockEnd + 1;
            _blockEnd = LineEnd(start);
            if (text.AsSpan(start.._blockEnd).TrimEnd(" \t\r").SequenceEqual(fence)) break;
        }
    }

    /// <summary>The text up to the end of what may be its first heading of the top rank, else only its opening block.</summary>
    public string UpToTitle(out bool mayHaveTitle)
    {
        mayHaveTitle = false;
        var isInFence = false;
        for (var start = _blockEnd; start < _text.Length; start = LineEnd(start) + 1)
        {
            var line = _text.AsSpan(start..LineEnd(start)).Trim();
            if (mayHaveTitle && line.IsEmpty) return _text[..start];
            if (line.StartsWith("```") && !line.TrimStart('`').Contains('`')) isInFence = !isInFence;
            mayHaveTitle |= !isInFence && MayBeTitle(line);
        }
        return mayHaveTitle ? _text : _text[.._blockEnd];
    }

    /// <summary>The lines of the opening block that start like a key and its value.</summary>
    public IEnumerable<(string Key, int Line, bool IsNested)> Keys()
    {
        var number = 0;
        var isInTable = false;
        foreach (var line in TextLines.Split(_text[.._blockEnd]))
        {
            number++;
            isInTable |= line.StartsWith('[');
            if (KeyOf(line) is { } key) yield return (key, number, isInTable || char.IsWhiteSpace(line[0]));
        }
    }

    /// <summary>Whether any word of the opening block is a rule's key. It is for a block that is known to be broken.</summary>
    public bool MentionsRule() =>
        string.Concat(_text.Take(_blockEnd).Select(c => char.IsLetter(c) ? c : ' ')).Split(' ').Any(AccessKeys.IsRule);

    public SourcePosition PositionOf(string key, string file)
    {
        var line = Keys().FirstOrDefault(entry => !entry.IsNested && entry.Key.Equals(key, StringComparison.OrdinalIgnoreCase)).Line;
        return new SourcePosition(line, 1).In(file);
    }

    private static string? KeyOf(string line)
    {
        var text = line.AsSpan().TrimStart(" \t\"'{");
        var length = text.IndexOfAny(KeyEnds);
        return length > 0 && text[length..].TrimStart("\"' \t") is [':' or '=', ..] ? text[..length].ToString() : null;
    }

    private static bool MayBeTitle(ReadOnlySpan<char> line) =>
        line is ['#', ' ' or '\t' or '\u00A0', ..] or ['<', 'h' or 'H', '1', ..] || (!line.IsEmpty && !line.ContainsAnyExcept('='));

    private int LineEnd(int from) => _text.IndexOf('\n', from) is >= 0 and var end ? end : _text.Length;
}
