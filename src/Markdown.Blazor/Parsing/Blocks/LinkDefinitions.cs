using Markdig.Helpers;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>Reads <c>[label]: address "title"</c> from the start of a paragraph.</summary>
internal static class LinkDefinitions
{
    /// <summary>Adds the definitions, and returns the number of lines that they take.</summary>
    public static int Read(TextRange paragraph, List<Definition> definitions, MarkdownSyntax syntax)
    {
        var (text, at, lines) = (paragraph.Source.Text, paragraph.Start, 0);
        while (at < paragraph.End && LinkLabel.Measure(text.AsSpan(at, paragraph.End - at)) is > 2 and var length)
        {
            var label = text.AsSpan(at + 1, length - 2);
            var rest = new StringSlice(text, at + length, paragraph.End - 1);
            if (label.IsBlank() || rest.CurrentChar != ':' || ReadTarget(ref rest, syntax) is not { } target) break;

            definitions.Add(new(LinkLabel.Normalize(label), target, paragraph.Source.OffsetOf(at)));
            lines += text.AsSpan(at, rest.Start - at).Count('\n') + 1;
            at = rest.Start + 1;
        }
        return lines;
    }

    /// <summary>Leaves the slice at the end of the definition's last line.</summary>
    private static LinkTarget? ReadTarget(ref StringSlice rest, MarkdownSyntax syntax)
    {
        rest.SkipChar();
        Skip(ref rest, " \t\n");
        var start = rest.Start;
        if (!LinkHelper.TryParseUrl(ref rest, out _, out _) || rest.Start == start) return null;
        var url = rest.Text.AsSpan(start..rest.Start);
        if (!syntax.IsDefinitionAddress(url)) return null;

        var titled = rest;
        if (Skip(ref titled, " \t\n") && titled.CurrentChar is '"' or '\'' or '(' && titled.Start is var opener
            && LinkHelper.TryParseTitle(ref titled, out _, out _) && titled.Start is var end && IsAtLineEnd(ref titled)
            && LinkTarget.IsTitle(rest.Text.AsSpan(opener..end)))
        {
            rest = titled;
            return LinkTarget.FromSource(url, rest.Text.AsSpan(opener..end));
        }
        return IsAtLineEnd(ref rest) ? LinkTarget.FromSource(url, "") : null;
    }

    private static bool IsAtLineEnd(ref StringSlice rest)
    {
        Skip(ref rest, " \t");
        return rest.IsEmpty || rest.CurrentChar == '\n';
    }

    private static bool Skip(ref StringSlice rest, string characters)
    {
        var skipped = rest.IsEmpty ? 0 : rest.Length - rest.AsSpan().TrimStart(characters).Length;
        rest.Start += skipped;
        return skipped > 0;
    }
}
