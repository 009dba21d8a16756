using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Documents;

/// <summary>
/// Keeps a document's pieces true to its text: it reads again those whose own text, lookahead or definitions have changed.
/// </summary>
internal sealed class Reparser(MarkdownProcessor processor, PieceList pieces)
{
    private readonly DefinitionTable _definitions = new();
    private PieceBuilder? _builder;
    private PreparedSource _source = null!;
    private SeamRule _rule;
    private int _longestLookahead;

    public void Update(PreparedSource source, TextEdit edit, SeamRule rule)
    {
        _source = source;
        _rule = rule;

        var touched = Restart.Find(pieces, edit, source, _longestLookahead);
        for (var i = touched.End; i < pieces.Count && edit.Shift != 0; i++) pieces[i].Anchor.Offset += edit.Shift;

        if (!Read(touched, edit.Start, rule)) return;
        for (var i = 0; i < pieces.Count; i++)
        {
            if (!_definitions.StillAnswers(pieces[i].Lookups)) i = Redo(i);
        }
    }

    /// <summary>Reads a block again, with no fold from one of its pieces on. Returns the index that that piece's text has now.</summary>
    public int Redo(int index)
    {
        var start = pieces[index].Start;
        Read(new(index, pieces.EndOfBlock(index)), unchangedLength: 0, _rule);
        return pieces.IndexAt(start);
    }

    /// <summary>Reads the blocks that hold some pieces again, each as one piece, which is always right.</summary>
    public void RedoWhole(int first, int end) => Read(new(first, end), unchangedLength: 0, rule: default);

    /// <summary>Lets go of what only serves to make the next reading cheap.</summary>
    public void Rest() => _builder = null;

    /// <summary>Returns whether the definitions have changed.</summary>
    private bool Read(Touched touched, int unchangedLength, SeamRule rule)
    {
        _builder ??= new(processor, _definitions);
        var reading = new Reading(pieces, touched, _source, rule, _definitions, _builder);
        reading.Run(unchangedLength);
        foreach (var piece in _builder.Built) _longestLookahead = Math.Max(_longestLookahead, piece.Lookahead);
        if (!reading.HasMisread) return reading.HasChangedDefinitions;

        // With every piece touched there is no fold to skip, so only a wrong seam could fail again.
        var hasChangedAgain = Read(new(reading.First, reading.End), unchangedLength: 0, _builder.HasWrongSeams ? default : rule);
        return reading.HasChangedDefinitions || hasChangedAgain;
    }
}
