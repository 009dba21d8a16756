using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>
/// Walks the tags in Markdown text. Code spans, escapes and comments hide tags. It gives up on text that wastes its work.
/// </summary>
internal ref struct TagsInText(ReadOnlySpan<char> text)
{
    private readonly ReadOnlySpan<char> _text = text;
    private long _work = (4L * text.Length) + 1000;
    private int _next;

    /// <summary>The current tag, which is whole or runs to the text's end.</summary>
    public TagScan Tag { get; private set; }

    public int Start { get; private set; }

    public readonly int End => Start + Tag.Length;

    /// <summary>The first end tag with this name that no start tag in the text accounts for.</summary>
    public static (int Start, int End)? FindEnd(ReadOnlySpan<char> text, string name) =>
        text.Contains("</", StringComparison.Ordinal) && new TagsInText(text) is var tags && tags.MoveToEndOf(name)
            ? (tags.Start, tags.End)
            : null;

    public bool MoveNext()
    {
        while (_next < _text.Length && _work > 0 && _text[_next..].IndexOfAny('<', '`', '\\') is >= 0 and var distance)
        {
            Start = _next + distance;
            var rest = _text[Start..];
            if (rest[0] != '<' || rest.StartsWith("<!--"))
            {
                _next = Start + HiddenLength(rest);
                continue;
            }

            Tag = TagScanner.Scan(rest);
            _work -= Tag.Length;
            _next = Tag.Outcome == ScanOutcome.Whole ? End : Start + 1;
            if (Tag.Outcome != ScanOutcome.Invalid && Tag.Name.Length > 0) return true;
        }

        return false;
    }

    /// <summary>Moves to the end tag of an element that is open, past the pairs of that name inside it.</summary>
    public bool MoveToEndOf(string name)
    {
        var depth = 1;
        while (depth > 0 && MoveNext())
        {
            if (Tag is { Outcome: ScanOutcome.Whole, IsSelfClosing: false } && TagKinds.SameName(Tag.Name, name))
                depth += Tag.IsEnd ? -1 : 1;
        }

        return depth == 0;
    }

    /// <summary>This place in the text, with the work that is left to a copy which has searched ahead.</summary>
    public readonly TagsInText SpentLike(TagsInText ahead) => this with { _work = ahead._work - ((_text.Length - _next) / 8) };

    private int HiddenLength(ReadOnlySpan<char> rest)
    {
        if (rest[0] == '\\') return 2;

        var end = rest[0] == '`' ? CodeSpan.FindEnd(rest) : rest.IndexOf("-->");
        if (end >= 0) return end;

        _work -= rest.Length / 8;
        return rest.RunLength();
    }
}
