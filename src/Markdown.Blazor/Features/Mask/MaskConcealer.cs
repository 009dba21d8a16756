using System.Globalization;
using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Mask;

/// <summary>Overwrites each masked region with placeholders of the same length.</summary>
internal sealed class MaskConcealer(MaskOptions options) : Concealer
{
    /// <summary>Unicode sets these aside for a program's own use. The mask itself could be read as Markdown.</summary>
    private const char Grapheme = '\uFDD0', Filler = '\uFDD1';

    public override bool MayHoldSecrets(ReadOnlySpan<char> text) => text.Contains(options.Delimiter, StringComparison.Ordinal);

    public override string Show(string text) => !text.AsSpan().ContainsAny(Grapheme, Filler) ? text
        : string.Create(
            text.Length - text.AsSpan().Count(Filler) + (text.AsSpan().Count(Grapheme) * (options.Character.Length - 1)),
            (text, options.Character),
            static (shown, state) =>
            {
                var rest = state.text.AsSpan();
                while (rest.IndexOfAny(Grapheme, Filler) is >= 0 and var at)
                {
                    var mask = rest[at] == Grapheme ? state.Character : "";
                    rest[..at].CopyTo(shown);
                    mask.CopyTo(shown[at..]);
                    shown = shown[(at + mask.Length)..];
                    rest = rest[(at + 1)..];
                }
                rest.CopyTo(shown);
            });

    public override string ConcealPlain(string text)
    {
        if (!MayHoldSecrets(text)) return text;
        var copy = text.ToCharArray();
        foreach (var paragraph in MaskUnits.Paragraphs(new(new(text), 0, text.Length)))
            Overwrite(paragraph, MaskRegions.Find(paragraph.Span, options.Delimiter, isOpen: false, null, out _), copy, 0);
        return new(copy);
    }

    public override string? Conceal(Chunk chunk, BlockRun run)
    {
        char[]? copy = null;
        foreach (var (unit, leaf) in MaskUnits.Of(chunk))
        {
            if (!MayHoldSecrets(unit.Span)) continue;
            var rest = run.Text.AsSpan(unit.Source.OffsetOf(unit.End - 1) + 1);
            var isOpen = chunk.EndsStream
                && ((leaf is not (null or ILineWise) && Array.IndexOf<Block>(chunk.Open, leaf) >= 0)
                    || (leaf is null ? rest is "" or "\n" : !rest.Contains('\n')));
            var regions = MaskRegions.Find(unit.Span, options.Delimiter, isOpen, leaf is null ? run.Processor : null, out var unclosed);
            if (unclosed is { } at)
            {
                (chunk.Warnings ??= []).Add((
                    unit.Source.OffsetOf(unit.Start + at),
                    DiagnosticCodes.UnclosedMask,
                    $"This {Notice.Quote(options.Delimiter)} is never closed, so the text after it is not masked."));
            }
            if (regions.Count > 0)
                Overwrite(unit, regions, copy ??= run.Text.ToCharArray(chunk.Start, chunk.End - chunk.Start), chunk.Start);
        }

        // Until a line that is held back is whole, nobody can tell which of its parts are secret.
        for (var i = chunk.HeldFrom ?? chunk.End; i < chunk.End; i++)
        {
            if (run.Text[i] != '\n') (copy ??= run.Text.ToCharArray(chunk.Start, chunk.End - chunk.Start))[i - chunk.Start] = ' ';
        }
        return copy is null ? null : new(copy);
    }

    private void Overwrite(TextRange unit, List<MaskRegion> regions, char[] copy, int copyStart)
    {
        var text = unit.Span;
        foreach (var (start, end, isClosed) in regions)
        {
            var (next, contentEnd) = (start + options.Delimiter.Length, isClosed ? end - options.Delimiter.Length : end);
            for (var i = start; i < end; i++)
            {
                var startsGrapheme = i == next && i < contentEnd;
                if (startsGrapheme)
                {
                    next += char.IsAscii(text[i]) && (i + 1 == contentEnd || char.IsAscii(text[i + 1]))
                        ? 1
                        : StringInfo.GetNextTextElementLength(text[i..contentEnd]);
                }
                if (text[i] != '\n') copy[unit.Source.OffsetOf(unit.Start + i) - copyStart] = startsGrapheme ? Grapheme : Filler;
            }
        }
    }
}
