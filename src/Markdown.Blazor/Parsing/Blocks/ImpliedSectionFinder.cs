using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Finds the first section tag outside code, and reads each whole line of a growing text once.</summary>
internal sealed class ImpliedSectionFinder
{
    private int _bodyStart;
    private int _next;

    /// <summary>The marker of the fence that is open at <see cref="_next"/>.</summary>
    private string? _fence;

    /// <summary>The first tag, once its line is whole.</summary>
    private TagScan? _first;

    /// <param name="text">The text.</param>
    /// <param name="bodyStart">Where its blocks start.</param>
    /// <param name="unchangedLength">How much of it is as it was at the last call.</param>
    /// <param name="processor">The processor.</param>
    public ImpliedSection? Find(string text, int bodyStart, int unchangedLength, MarkdownProcessor processor)
    {
        if (unchangedLength < _next || bodyStart != _bodyStart)
        {
            _bodyStart = bodyStart;
            _next = bodyStart;
            _fence = null;
            _first = null;
        }

        var first = _first;
        while (first is null && _next < text.Length)
        {
            var end = text.LineEnd(_next);
            var line = text.AsSpan(_next..end);
            first = _fence is null ? FindTag(text.AsSpan(_next..Math.Min(end + 1, text.Length)), processor) : null;
            if (end == text.Length) break;

            PassFence(line.TrimStart("> \t-*+.)0123456789"));
            _first = first;
            _next = end + 1;
        }

        return first is { IsEnd: true } tag ? new(tag.Name, bodyStart + text.AsSpan(bodyStart).IndexOfAnyExcept(" \t\n")) : null;
    }

    private static TagScan? FindTag(ReadOnlySpan<char> line, MarkdownProcessor processor)
    {
        if (!line.Contains('<') || (line.StartsWith("    ") && line.TrimStart(' ')[0] == '<')) return null;

        var tags = new TagsInText(line);
        while (tags.MoveNext())
        {
            var isSection = tags.Tag.Outcome == ScanOutcome.Whole && TagKinds.IsSection(tags.Tag.Name, processor);
            if (isSection && !(tags.Tag.IsEnd && Sections.IsEndMention(line[..tags.Start], line[tags.End..]))) return tags.Tag;
        }

        return null;
    }

    private void PassFence(ReadOnlySpan<char> content)
    {
        var length = content is ['`' or '~', ..] ? content.RunLength() : 0;
        if (length < 3) return;

        if (_fence is null && !content[length..].Contains('`')) _fence = content[..length].ToString();
        else if (_fence is not null && content.StartsWith(_fence) && content[length..].IsBlank()) _fence = null;
    }
}
