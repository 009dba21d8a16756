using Markdig.Helpers;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>
/// Asks the parser what it makes of running text as written, and escapes the author's text wherever it finds syntax in it. That covers
/// every plugin's syntax, so the writer's own escapes are needed only where the text around a stretch matters.
/// </summary>
internal sealed class Misreadings(TextEscaper text, bool isParagraph)
{
    /// <summary>One escape can uncover the next. After these readings all its like are escaped with it, so that few more follow.</summary>
    private const int CarefulReadings = 3;
    private const int MostReadings = 12;

    private readonly HashSet<char> _escapedEverywhere = [];
    private readonly List<int> _lineStarts = [];
    private MarkdownTree _tree = null!;
    private List<int> _origins = [];
    private int _readings;
    private bool _hasEscaped;

    /// <summary>Returns whether it has escaped anything, so that the text must be written and read again.</summary>
    /// <param name="written">The text with its escapes so far.</param>
    /// <param name="origins">For each of its characters, and for its end, the index in the text without escapes.</param>
    public bool Escape(string written, List<int> origins)
    {
        if (_readings == MostReadings || !MayHoldSyntax()) return false;

        _readings++;
        _hasEscaped = false;
        _origins = origins;
        _tree = text.Writer.Rereader.Read(written, asBlocks: isParagraph);

        // Text that is over a limit is not read at all, and no escape would change that.
        if (_tree.Diagnostics.Any(diagnostic => diagnostic.Code is DiagnosticCodes.SourceTooLong or DiagnosticCodes.TooComplex))
            return false;

        _lineStarts.Clear();
        for (var start = 0; start <= written.Length; start = written.LineEnd(start) + 1) _lineStarts.Add(start);
        Check(_tree.Children);
        if (isParagraph && !_hasEscaped) CheckVanishedLines();
        return _hasEscaped;
    }

    /// <summary>The library's own syntax never consists of words alone.</summary>
    private bool MayHoldSyntax()
    {
        if (text.Rules.Processor.HasOwnPlugins) return true;
        for (var i = 0; i < text.Text.Length; i++)
        {
            if (IsPlainPunctuation(i)) return true;
        }
        return false;
    }

    private void Check(Nodes nodes)
    {
        foreach (var node in nodes)
        {
            var (start, end) = RangeOf(node);
            if (node is TextNode read) CheckText(read.Value, start, end);
            else if (node is ParentNode parent && start < end && IsMisread(parent, start)) EscapeWord(start);
            else if (node is ParentNode meant) Check(meant.Children);
        }
    }

    /// <summary>Each node that is meant starts in markup, and a link's bracket starts a link.</summary>
    private bool IsMisread(ParentNode node, int start) => node.Construct switch
    {
        Construct.Paragraph or Construct.Label => false,
        Construct.Link or Construct.Image => text.IsText(start),
        _ => text.IsText(start) || text.IsLinkStart(start),
    };

    /// <summary>Syntax can also give other text, as an emoji's name does, or none.</summary>
    private void CheckText(ReadOnlySpan<char> read, int start, int end)
    {
        while (start < end)
        {
            // Markup such as an entity gives some text of its own, but no more than it is long.
            var markup = 0;
            while (start + markup < end && text.IsMarkup(start + markup)) markup++;
            start += markup;

            var length = 0;
            while (start + length < end && !text.IsMarkup(start + length)) length++;
            var (offset, matched) = BestMatch(text.Text.AsSpan(start, length), read, reach: markup);
            if (matched < length)
            {
                if (IsPlainPunctuation(start + matched)) EscapeAt(start + matched);
                return;
            }

            start += length;
            read = read[(offset + length)..];
        }
    }

    /// <summary>Where, up to an offset, most of the expected text was read.</summary>
    private static (int Offset, int Length) BestMatch(ReadOnlySpan<char> expected, ReadOnlySpan<char> read, int reach)
    {
        var best = (Offset: 0, Length: 0);
        for (var offset = 0; offset <= Math.Min(reach, read.Length) && best.Length < expected.Length; offset++)
        {
            var length = expected.CommonPrefixLength(read[offset..]);
            if (length > best.Length) best = (offset, length);
        }
        return best;
    }

    /// <summary>A definition or a comment leaves no node. The lines after its first may only have been drawn into it.</summary>
    private void CheckVanishedLines()
    {
        var isRead = new bool[text.Text.Length + 1];
        foreach (var node in _tree.Children)
        {
            var (start, end) = RangeOf(node);
            isRead.AsSpan(start..end).Fill(true);
        }

        var wasRead = true;
        foreach (var lineStart in _lineStarts)
        {
            var start = _origins[lineStart];
            if (wasRead && !isRead[start] && text.IsText(start)) EscapeWord(start);
            wasRead = isRead[start];
        }
    }

    /// <summary>A backslash reads better than an entity, so the word's punctuation goes first.</summary>
    private void EscapeWord(int start)
    {
        if (text.IsEscaped(start) && !text.IsEntity(start))
        {
            // The backslash is itself what starts the syntax.
            text.UseEntity(start);
            _hasEscaped = true;
            return;
        }

        var at = start;
        while (!char.IsWhiteSpace(text[at]) && !IsPlainPunctuation(at)) at++;
        EscapeAt(IsPlainPunctuation(at) ? at : start);
    }

    private void EscapeAt(int at)
    {
        if (text.IsEscaped(at)) return;

        text.Escape(at);
        _hasEscaped |= text.IsEscaped(at);
        if (_readings > CarefulReadings && _escapedEverywhere.Add(text[at])) text.EscapeEach(text[at].ToString(), length: 1);
    }

    private bool IsPlainPunctuation(int at) => text.IsText(at) && !text.IsEscaped(at) && text[at].IsAsciiPunctuation();

    /// <summary>Where a node stands in the text without escapes. It is empty for a node that has no place of its own.</summary>
    private (int Start, int End) RangeOf(MarkdownNode node)
    {
        var position = _tree.GetPosition(node.Span);
        if (position.Line < 1 || position.Line > _lineStarts.Count) return default;

        var start = _lineStarts[position.Line - 1] + position.Column - 1;
        return (OriginOf(start), OriginOf(start + node.Span.Length));
    }

    private int OriginOf(int index) => _origins[Math.Min(index, _origins.Count - 1)];
}
