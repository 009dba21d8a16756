using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Security;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>Tags at the start of a line, where they may open a block.</summary>
internal static class TagLines
{
    /// <summary>CommonMark's sixth kind of HTML block, which any of these names opens and a blank line ends.</summary>
    private static readonly HashSet<string> BlockNames = AllowLists.Build(
        "address article aside base basefont blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset "
        + "figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hr html iframe legend li link main menu menuitem "
        + "nav noframes ol optgroup option p param search section summary table tbody td tfoot th thead title tr track ul");

    public static bool OpensBlock(ReadOnlySpan<char> line) => BlockNames.Contains(TagScanner.NameOf(line).ToString());

    /// <summary>Whether the line opens a block that only its end tag closes.</summary>
    public static bool OpensVerbatim(ReadOnlySpan<char> line) =>
        line is not [_, '/', ..] && TagScanner.NameOf(line) is "pre" or "script" or "style" or "textarea";

    /// <summary>Joins each line that would interrupt the paragraph to the one before it.</summary>
    /// <returns>Whether the first line opens a block, which joining cannot prevent.</returns>
    public static bool KeepInText(List<Piece> pieces, WritingRules rules)
    {
        var startsBlock = false;
        for (var (start, end) = (0, 0); start < pieces.Count; start = end + 1)
        {
            end = pieces.FindIndex(start, piece => piece.Kind == PieceKind.LineEnd) is >= 0 and var found ? found : pieces.Count;
            var first = pieces[start];
            if (first.Kind is not (PieceKind.Tag or PieceKind.CallTag) || first.Text[0] != '<') continue;

            var isClaimed = first.Kind == PieceKind.CallTag || rules.Processor.Syntax.IsClaimed(TagScanner.NameOf(first.Text).ToString());
            var opensBlock = isClaimed
                ? first.Text[1] != '/'
                    && IsAlone(pieces, start, end)
                    && (first.Kind == PieceKind.CallTag || (start == 0 && end == 1 && first.Text[^2] != '/'))
                : OpensBlock(first.Text) || OpensVerbatim(first.Text) || (start == 0 && end == 1);
            if (!opensBlock && !(isClaimed && first.Text[1] == '/')) continue;

            if (start > 0) pieces[start - 1].FallBack();
            else if (end < pieces.Count && !OpensBlock(first.Text) && !OpensVerbatim(first.Text))
            {
                // With more text on its line the tag is no longer alone, so the line is looked at again.
                foreach (var lineEnd in pieces.Where(piece => piece.Kind == PieceKind.LineEnd)) lineEnd.FallBack();
                end = -1;
            }
            else startsBlock = true;
        }

        return startsBlock;
    }

    /// <summary>Whether no text follows the call that starts the line.</summary>
    private static bool IsAlone(List<Piece> pieces, int start, int end)
    {
        for (var (i, depth) = (start, 0); i < end - 1; i++)
        {
            if (pieces[i].Kind == pieces[start].Kind)
                depth += pieces[i].Text is [_, '/', ..] ? -1 : pieces[i].Text is [.., '/', '>'] ? 0 : 1;
            if (depth == 0) return false;
        }

        return true;
    }
}
