namespace MarkdownBlazor.Tree;

/// <summary>Turns offsets into lines and columns. It reads the text only as far as it is asked about.</summary>
internal sealed class LineIndex(string text)
{
    private readonly List<int> _lineStarts = [0];
    private string _text = text;
    private int _readTo;

    public void Change(string text, int unchangedLength)
    {
        _text = text;
        if (unchangedLength >= _readTo) return;
        var line = LineOf(unchangedLength);
        _lineStarts.RemoveRange(line + 1, _lineStarts.Count - line - 1);
        _readTo = unchangedLength;
    }

    public SourcePosition PositionOf(int offset)
    {
        offset = Math.Clamp(offset, 0, _text.Length);
        while (_readTo < offset)
        {
            var next = _text.IndexOf('\n', _readTo, offset - _readTo);
            _readTo = next < 0 ? offset : next + 1;
            if (next >= 0) _lineStarts.Add(_readTo);
        }
        var line = LineOf(offset);
        return new(line + 1, offset - _lineStarts[line] + 1);
    }

    private int LineOf(int offset) => _lineStarts.BinarySearch(offset) is var found && found >= 0 ? found : ~found - 1;
}
