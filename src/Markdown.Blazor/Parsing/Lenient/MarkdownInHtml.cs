using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Lenient;

/// <summary>Follows the lines of one block of HTML, to tell where Markdown starts in it.</summary>
internal sealed class MarkdownInHtml
{
    private static readonly string[] Verbatim = ["pre", "code", "script", "style", "textarea", "svg", "math"];

    private int _readLines;
    private bool _isInTag;
    private string? _awaited;

    /// <summary>Whether the line is Markdown, and stands outside any tag, comment or code.</summary>
    public static bool Ends(HtmlBlock block, BlockProcessor processor)
    {
        var holdsTags = block.Type is HtmlBlockType.InterruptingBlock or HtmlBlockType.NonInterruptingBlock;
        if (!holdsTags || processor.IsCodeIndent || !IsMarkdown(processor.Line.AsSpan())) return false;

        var state = block.GetData(typeof(MarkdownInHtml)) as MarkdownInHtml ?? new();
        block.SetData(typeof(MarkdownInHtml), state);
        while (state._readLines < block.Lines.Count) state.Read(block.Lines.Lines[state._readLines++].Slice.AsSpan());
        return !state._isInTag && state._awaited is null;
    }

    /// <summary>Whether the line starts with a tag that is the first word of a sentence, and has no end tag nearby.</summary>
    public static bool StartsSentence(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        if (TagScanner.Scan(line) is not { IsWholeStart: true, IsSelfClosing: false } tag) return false;

        var rest = line[tag.Length..];
        var html = HtmlTag.Named(tag.Name);
        var goesOn = rest is [' ' or ',', var next, ..] && !char.IsUpper(next) && next != '<';
        var isProse = rest.TrimStart(" ,") is [var first, ..] && char.IsLetter(first) && !rest.ContainsAny(";{=");

        // Such a tag would take all the rest of the text, and not only its paragraph.
        var isWord = html.Has(TagTraits.RawText)
            ? isProse
            : goesOn && tag.Attributes.IsEmpty && tag.Name is not ("br" or "hr") && !ImpliedEnds.MayLackEnd(html);
        return isWord && !TagLookahead.EndsNearby(BlockRun.Of(processor), processor.Start + tag.Length, tag.Name);
    }

    private static bool IsMarkdown(ReadOnlySpan<char> line)
    {
        if (line is [] or ['<', ..]) return false;

        var isHeading = line[0] == '#' && line[line.RunLength()..] is [' ', ..];
        var isFence = line is ['`', '`', ..] or ['~', '~', ..] or ['$', '$', ..];
        var startsBlock = isHeading || isFence || line[0] is '>' or '|' || line.StartsWithListMarker(out _);
        var mayBeHalfLink = line is ['[', ..] or ['!', '[', ..] && !line.ContainsAny(']', '<');
        var holdsMarkers = line[0] is '*' or '`' || line.Count('*') > 1 || line.Count('`') > 1 || line.IndexOf("](") >= 0;
        return startsBlock || mayBeHalfLink || holdsMarkers;
    }

    private void Read(ReadOnlySpan<char> line)
    {
        for (var at = 0; at < line.Length; at++)
        {
            var rest = line[at..];
            if (_awaited is not null)
            {
                if (rest.StartsWith(_awaited, StringComparison.OrdinalIgnoreCase)) _awaited = null;
            }
            else if (rest[0] == '>') _isInTag = false;
            else if (rest.StartsWith("<!--")) _awaited = "-->";
            else if (TagScanner.NameOf(rest) is { IsEmpty: false } name) Enter(name.ToString().ToLowerInvariant(), isEnd: rest[1] == '/');
        }
    }

    private void Enter(string name, bool isEnd)
    {
        _isInTag = true;
        if (!isEnd && Array.IndexOf(Verbatim, name) >= 0) _awaited = $"</{name}";
    }
}
