using System.Buffers;
using Markdig.Parsers;

namespace MarkdownBlazor.Parsing.Blocks;

/// <summary>
/// Shows one of Markdig's parsers a space where another character that counts as one follows a block's marker. The line keeps its
/// indexes, and gets its own text back when this is disposed.
/// </summary>
internal readonly ref struct MarkerSpace
{
    private static readonly SearchValues<char> Markers = SearchValues.Create("#-+*0123456789.)");

    private readonly BlockProcessor? _processor;

    public MarkerSpace(BlockProcessor processor)
    {
        var line = processor.Line.AsSpan();
        var end = line.IndexOfAnyExcept(Markers);
        if (end <= 0 || char.IsAscii(line[end])) return;

        var run = BlockRun.Of(processor);
        var spaces = run.Processor.Syntax.MarkerSpaces;
        if (!spaces.Contains(line[end]) || !ReferenceEquals(processor.Line.Text, run.Text)) return;

        // One copy serves all the lines of a run.
        if (run.GetData(Markers) is not string spaced)
        {
            spaced = run.Text;
            foreach (var space in spaces) spaced = spaced.Replace(space, ' ');
            run.SetData(Markers, spaced);
        }

        _processor = processor;
        Show(processor, spaced);
    }

    public void Dispose()
    {
        if (_processor is not null) Show(_processor, BlockRun.Of(_processor).Text);
    }

    private static void Show(BlockProcessor processor, string text) =>
        processor.Line = new(text, processor.Line.Start, processor.Line.End, processor.Line.NewLine);
}
