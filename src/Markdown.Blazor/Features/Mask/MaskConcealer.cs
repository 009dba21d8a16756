using System.Globalization;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Mask;

/// <summary>Overwrites each masked region with placeholders of the same length.</summary>
internal sealed class MaskConcealer(MaskOptions options) : Concealer
{
    /// <summary>Unicode sets these aside for a program's own use. The mask itself could be read as Markdown.</summary>
    private const char Grapheme = '\uFDD0', Filler = '\uFDD1';

    public override bool MayHoldSecrets(ReadOnlySpan<char> text) => HasDelimiter(text) || text.ContainsAny(Grapheme, Filler);

    public override bool HasDelimiter(ReadOnlySpan<char> text) => text.Contains(options.Delimiter, StringComparison.Ordinal);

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

    /// <summary>Nothing is known of the text's own syntax, so nothing in it is code.</summary>
    public override string ConcealPlain(string text)
    {
        if (!MayHoldSecrets(text)) return text;

        var copy = text.ToCharArray();
        foreach (var paragraph in MaskUnits.Paragraphs(new(new(text), 0, text.Length)))
        {
            var regions = new MaskRegions(options.Delimiter);
            regions.Pair(paragraph.Span, MaskMarks.InMarkdown(paragraph.Span, options.Delimiter, null));
            Overwrite(paragraph, regions.Found, copy, 0);
        }

        return new(copy);
    }

    public override string ConcealValues(string text, Func<string, IEnumerable<string>?> readStrings)
    {
        if (!MayHoldSecrets(text)) return text;

        var copy = text.ToCharArray();
        Overwrite(new(new(text), 0, text.Length), ValueMasks.Find(text, options.Delimiter, readStrings), copy, 0);
        return new(copy);
    }

    public override string? Conceal(Chunk chunk, MarkdownProcessor processor)
    {
        var text = chunk.Source.Text.AsSpan(chunk.Start..chunk.End);
        var masks = new MarkdownMasks(chunk, processor, options.Delimiter);

        // Placeholders are there already where front matter that cannot be read has stayed in the text.
        var copy = text.ContainsAny(Grapheme, Filler) ? text.ToArray() : null;
        foreach (var (unit, leaf) in MaskUnits.Of(chunk))
        {
            if (!HasDelimiter(unit.Span)) continue;
            if (masks.Find(unit, leaf) is { Count: > 0 } regions) Overwrite(unit, regions, copy ??= text.ToArray(), chunk.Offset);
        }

        // Until a line that is held back is whole, nobody can tell which of its parts are secret.
        for (var i = (chunk.HeldFrom ?? chunk.End) - chunk.Start; i < text.Length; i++)
        {
            copy ??= text.ToArray();
            if (text[i] != '\n') copy[i] = ' ';
        }

        return copy is null ? null : new(copy);
    }

    /// <summary>Where regions overlap, the outer one is written last.</summary>
    private void Overwrite(TextRange unit, List<MaskRegion> regions, char[] copy, int copyOffset)
    {
        var text = unit.Span;
        foreach (var (start, end, isClosed) in regions)
        {
            var nextGrapheme = start + options.Delimiter.Length;
            var contentEnd = isClosed ? end - options.Delimiter.Length : end;
            for (var i = start; i < end; i++)
            {
                var startsGrapheme = i == nextGrapheme && i < contentEnd;
                if (startsGrapheme) nextGrapheme += GraphemeLength(text[i..contentEnd]);
                if (text[i] != '\n') copy[unit.Source.OffsetOf(unit.Start + i) - copyOffset] = startsGrapheme ? Grapheme : Filler;
            }
        }
    }

    private static int GraphemeLength(ReadOnlySpan<char> text) =>
        text is [< '\u0080'] or [< '\u0080', < '\u0080', ..] ? 1 : StringInfo.GetNextTextElementLength(text);
}
