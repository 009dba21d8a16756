using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>
/// Reads the structure of one YAML document. SharpYaml would add the regular expression engine to a WebAssembly app, a fifth of
/// the size budget, so it serves in the tests instead, which compare the two.
/// </summary>
internal sealed class YamlParser(YamlCursor cursor, int maxDepth)
{
    public static YamlNode Parse(string text, int maxDepth)
    {
        if (text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and var nul)
            throw new FrontMatterException("It holds a NUL character.", nul);
        var cursor = new YamlCursor(text);
        var root = new YamlParser(cursor, maxDepth).ReadBlock(-1, 1, mayOpenHere: true, mayListBeFlush: false);
        cursor.SkipToToken();
        if (!cursor.IsAtDocumentEnd) throw cursor.Unexpected();
        if (cursor.Current == '.') cursor.At += "...".Length;
        cursor.SkipToToken();
        return cursor.Rest.IsEmpty ? root : throw cursor.Fault("A second document follows the first.");
    }

    /// <summary>Reads a value whose extent follows from its indentation.</summary>
    /// <param name="parentIndent">The column of the list or map that holds the value.</param>
    /// <param name="depth">The value's level of nesting.</param>
    /// <param name="mayOpenHere">Whether a list or map may start on this line, as after a dash.</param>
    /// <param name="mayListBeFlush">Whether a list may start in the parent's own column, as under a key.</param>
    private YamlNode ReadBlock(int parentIndent, int depth, bool mayOpenHere, bool mayListBeFlush)
    {
        YamlNode? node = null;
        (string? anchor, string? tag) = (null, null);
        for (; node is null; mayOpenHere = false)
        {
            var start = cursor.At;
            var isOver = !NextToken()
                || (cursor.IsFirstOnLine && cursor.Column < parentIndent + (mayListBeFlush && cursor.IsAtMark('-') ? 0 : 1));
            mayOpenHere |= cursor.IsFirstOnLine;
            if (isOver) node = new(YamlKind.Plain, start);
            else if (mayOpenHere && cursor.IsAtMark('-')) node = ReadList(depth);
            else if (mayOpenHere && (cursor.IsAtMark('?') || IsAtKey())) node = ReadMap(depth);
            else if (cursor.Current is '|' or '>') node = new(YamlKind.Text, cursor.At, YamlText.ReadBlock(cursor, parentIndent));
            else if (!TakeProperty(ref anchor, ref tag)) node = ReadInline(parentIndent, depth, inFlow: false);
        }
        return With(node, anchor, tag);
    }

    private YamlNode ReadList(int depth)
    {
        var (start, column, items) = (cursor.At, cursor.Column, Open(depth));
        do
        {
            cursor.At++;
            items.Add(ReadBlock(column, depth + 1, mayOpenHere: true, mayListBeFlush: false));
        }
        while (NextEntry(column) && cursor.IsAtMark('-'));
        return new(YamlKind.List, start) { Children = items };
    }

    private YamlNode ReadMap(int depth)
    {
        var (start, column, items) = (cursor.At, cursor.Column, Open(depth));
        do
        {
            var isExplicit = cursor.IsAtMark('?') && cursor.Take('?');
            if (!isExplicit && !IsAtKey()) throw cursor.Fault("A line lacks a key, followed by a colon and a space.");
            items.Add(isExplicit
                ? ReadBlock(column, depth + 1, mayOpenHere: true, mayListBeFlush: true)
                : ReadInline(column, depth + 1, inFlow: false));
            cursor.SkipBlanks();
            var hasValue = (!isExplicit || (NextEntry(column) && cursor.IsAtMark(':'))) && cursor.Take(':');
            items.Add(
                hasValue ? ReadBlock(column, depth + 1, mayOpenHere: isExplicit, mayListBeFlush: true) : new(YamlKind.Plain, cursor.At));
        }
        while (NextEntry(column));
        return new(YamlKind.Map, start) { Children = items };
    }

    private YamlNode ReadInline(int parentIndent, int depth, bool inFlow)
    {
        (string? anchor, string? tag) = (null, null);
        if (inFlow) cursor.SkipToToken();
        while (TakeProperty(ref anchor, ref tag))
        {
            if (inFlow) cursor.SkipToToken();
        }

        var start = cursor.At;
        return With(cursor.Current switch
        {
            '[' or '{' => ReadFlow(depth),
            '"' or '\'' => new(YamlKind.Text, start, YamlText.ReadQuoted(cursor)),
            '*' => new(YamlKind.Alias, start, TakeName()),
            '|' or '>' or '%' or '@' or '`' => throw cursor.Unexpected(),
            var c when cursor.IsAtDocumentEnd || cursor.IsAtMark('-') || cursor.IsAtMark('?') || (!inFlow && YamlCursor.IsFlowMark(c)) =>
                throw cursor.Unexpected(),
            _ => new(YamlKind.Plain, start, YamlText.ReadPlain(cursor, parentIndent, inFlow)),
        }, anchor, tag);
    }

    private YamlNode ReadFlow(int depth)
    {
        var (start, close, items) = (cursor.At, cursor.Current == '{' ? '}' : ']', Open(depth));
        cursor.At++;
        for (cursor.SkipToToken(); !cursor.Take(close); cursor.SkipToToken())
        {
            if (cursor.Current == ',') throw cursor.Unexpected();
            var isPair = cursor.IsAtMark('?') && cursor.Take('?');
            var key = ReadInline(-1, depth + 1, inFlow: true);
            cursor.SkipToToken();
            isPair |= cursor.Current == ':';
            var value = cursor.Take(':') ? ReadInline(-1, depth + 1, inFlow: true) : new(YamlKind.Plain, cursor.At);
            if (close == '}') items.AddRange([key, value]);
            else items.Add(isPair ? new(YamlKind.Map, key.Offset) { Children = [key, value] } : key);
            cursor.SkipToToken();
            if (!cursor.Take(',') && cursor.Current != close) throw cursor.Unexpected();
        }
        return new(close == '}' ? YamlKind.Map : YamlKind.List, start) { Children = items };
    }

    private List<YamlNode> Open(int depth) =>
        depth <= maxDepth && RuntimeHelpers.TryEnsureSufficientExecutionStack() ? [] : throw FrontMatterException.TooDeep(cursor.At);

    private bool NextToken()
    {
        cursor.SkipToToken();
        if (cursor.IsAtDocumentEnd) return false;
        return cursor.IsFirstOnLine && cursor.Before.Contains('\t')
            ? throw cursor.Fault("A line is indented with a tab. Use spaces.")
            : true;
    }

    private bool NextEntry(int column)
    {
        if (!NextToken()) return false;
        if (!cursor.IsFirstOnLine) throw cursor.Unexpected();
        return cursor.Column > column
            ? throw cursor.Fault("A line is indented further than the entries before it.")
            : cursor.Column == column;
    }

    /// <summary>Whether text and a colon follow on this line.</summary>
    private bool IsAtKey()
    {
        var start = cursor.Place;
        (string? anchor, string? tag) = (null, null);
        while (TakeProperty(ref anchor, ref tag)) { }
        if (cursor.Current is '"' or '\'') YamlText.ReadQuoted(cursor);
        else if (cursor.Current is not ('[' or '{' or '|' or '>')) cursor.At += YamlText.MeasurePlain(cursor, inFlow: false);
        cursor.SkipBlanks();
        var isKey = cursor.IsAtMark(':') && cursor.Place.LineStart == start.LineStart;
        cursor.Place = start;
        return isKey;
    }

    private bool TakeProperty(ref string? anchor, ref string? tag)
    {
        if (cursor.Current == '&') anchor = anchor is null ? TakeName() : throw cursor.Unexpected();
        else if (cursor.Current != '!') return false;
        else if (tag is not null) throw cursor.Unexpected();
        else tag = TakeWord(cursor.Peek(1) == '<');
        cursor.SkipBlanks();
        return true;
    }

    private string TakeName() =>
        TakeWord(mayHoldCommas: false) is [_, _, ..] word
            ? word[1..]
            : throw cursor.Fault("A name must follow '&' or '*'. Put quotes around a value that starts with one.");

    private string TakeWord(bool mayHoldCommas)
    {
        var length = 1;
        while (cursor.Peek(length) is var c && !YamlCursor.IsSpace(c) && (!YamlCursor.IsFlowMark(c) || (mayHoldCommas && c == ',')))
            length++;
        return cursor.TakeText(length);
    }

    private static YamlNode With(YamlNode node, string? anchor, string? tag)
    {
        if (node.Kind == YamlKind.Alias && (anchor ?? tag) is not null)
            throw new FrontMatterException("An alias cannot have an anchor or a tag.", node.Offset);
        (node.Anchor, node.Tag) = (anchor, tag);
        return node;
    }
}
