using Markdig.Parsers;
using Markdig.Syntax;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Lenient;

/// <summary>Cuts a line of running text, or a heading, before a fence's opener that ends it.</summary>
internal sealed class GluedOpener : BlockParser
{
    private const string Marker = "```";
    private const int SearchedLines = 8;

    public override BlockState TryOpen(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        var at = line.IndexOf(Marker);
        if (at <= 0 || (processor.IsCodeIndent && processor.CurrentBlock is not ParagraphBlock)) return BlockState.None;
        if (line[..at].Count('`') % 2 == 1 || line[at - 1] == '\\') return BlockState.None;

        var tag = line[at..].TrimStart('`').TrimEnd(" \t");
        var isLanguage = FenceLookahead.IsTag(tag) && !tag.ContainsAny(' ', ',') && tag[^1] is not ('.' or ':' or ')' or '?');
        if (!isLanguage && !tag.IsEmpty) return BlockState.None;

        var followsColon = line[..at].TrimEnd(" \t*") is [.., ':' or '：'];
        var isOpener = followsColon || (isLanguage && (line[at - 1] != ' ' || HoldsCode(processor)));
        if (isOpener && !MayCloseSpan(processor) && LineCutter.MayCut(processor))
            LineCutter.Cut(processor, processor.Start + at, processor.Start + at);

        return BlockState.None;
    }

    /// <summary>A sentence may end in a marker that it only names.</summary>
    private static bool HoldsCode(BlockProcessor processor)
    {
        var run = BlockRun.Of(processor);
        var next = new FenceLookahead(run, Marker, processor.Start).Next(deepest: null);
        var nextLine = run.Text.AsSpan(run.Text.LineEnd(processor.Start));
        return next is NextMarker.Closer or NextMarker.Unknown && nextLine is ['\n', not ('\n' or '`'), ..];
    }

    private static bool MayCloseSpan(BlockProcessor processor)
    {
        if (processor.CurrentBlock is not ParagraphBlock paragraph) return false;

        var markers = 0;
        for (var i = Math.Max(0, paragraph.Lines.Count - SearchedLines); i < paragraph.Lines.Count; i++)
        {
            markers += paragraph.Lines.Lines[i].Slice.AsSpan().Count(Marker);
        }

        return markers % 2 == 1;
    }
}
