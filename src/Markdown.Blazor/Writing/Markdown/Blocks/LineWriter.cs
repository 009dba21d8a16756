using System.Text;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>Writes lines behind the markers and indents of the containers that are open.</summary>
internal sealed class LineWriter
{
    private readonly StringBuilder _text = new();
    private readonly List<(string Marker, string Indent)> _containers = [];

    /// <summary>How many of the containers have had their first line.</summary>
    private int _started;

    public bool IsEmpty => _text.Length == 0 && _containers.Count == 0;

    public void Push(string marker, string indent) => _containers.Add((marker, indent));

    public void Pop()
    {
        if (_started < _containers.Count) Write("");
        _containers.RemoveAt(_containers.Count - 1);
        _started = _containers.Count;
    }

    /// <summary>Writes whole lines. The empty text is a blank line.</summary>
    public void Write(string lines)
    {
        for (var start = 0; start <= lines.Length; start = lines.LineEnd(start) + 1)
        {
            var line = lines.AsSpan(start..lines.LineEnd(start));
            var lineStart = _text.Length;
            for (var i = 0; i < _containers.Count; i++) _text.Append(i < _started ? _containers[i].Indent : _containers[i].Marker);
            _started = _containers.Count;
            while (line.IsEmpty && _text.Length > lineStart && _text[^1] == ' ') _text.Length--;
            _text.Append(line).Append('\n');
        }
    }

    public override string ToString() => _text.ToString();
}
