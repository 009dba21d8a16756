using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>
/// Reads the structure of one YAML document. SharpYaml would add the regular expression engine to a WebAssembly app, a fifth of
/// the size budget, so it serves in the tests instead, which compare the two.
/// </summary>
internal sealed class YamlParser(YamlCursor cursor, int maxDepth, YamlSlips? slips)
{
    private int _blocksOpened;

    /// <summary>Without <paramref name="slips"/>, it takes only valid YAML.</summary>
    public static YamlNode Parse(string text, int maxDepth, YamlSlips? slips = null)
    {
        if (text.IndexOf('\0', StringComparison.Ordinal) is >= 0 and var nul)
            throw new FrontMatterException("It holds a NUL character.", nul);
        var cursor = new YamlCursor(text);
        var root = new YamlParser(cursor, maxDepth, slips).ReadBlock(-1, 1, mayOpenHere: true, mayListBeFlush: false);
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
        var properties = default(YamlProperties);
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
            else if (!properties.TryTake(cursor)) node = ReadInline(parentIndent, depth, inFlow: false);
        }
        return properties.ApplyTo(node);
    }

    /// <summary>Reads what follows a key or a dash. If that starts on the same line and is no YAML, it is text.</summary>
    private YamlNode ReadValue(int parentIndent, int depth, bool mayOpenHere, bool mayListBeFlush)
    {
        cursor.SkipBlanks();
        if (slips is null || cursor.Current is '\n' or '#' or '\0') return ReadBlock(parentIndent, depth, mayOpenHere, mayListBeFlush);

        var start = cursor.Place;
        var blocksBefore = _blocksOpened;
        try
        {
            var node = ReadBlock(parentIndent, depth, mayOpenHere, mayListBeFlush);
            if (_blocksOpened != blocksBefore) return node;
            if (!node.IsScalar) node.Typed = cursor.TextFrom(start.At).TrimEnd();
            cursor.SkipToToken();
            return cursor.IsAtDocumentEnd || cursor.IsFirstOnLine ? node : throw cursor.Unexpected();
        }
        catch (FrontMatterException fault) when (_blocksOpened == blocksBefore && slips.CanForgive(fault))
        {
            return slips.ReadAsText(cursor, start, parentIndent);
        }
    }

    private YamlNode ReadList(int depth)
    {
        _blocksOpened++;
        var (start, column, items) = (cursor.At, cursor.Column, Open(depth));
        do
        {
            cursor.At++;
            items.Add(ReadValue(column, depth + 1, mayOpenHere: true, mayListBeFlush: false));
        }
        while (NextEntry(column) && cursor.IsAtMark('-'));
        return new(YamlKind.List, start) { Children = items };
    }

    private YamlNode ReadMap(int depth)
    {
        _blocksOpened++;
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
                hasValue ? ReadValue(column, depth + 1, mayOpenHere: isExplicit, mayListBeFlush: true) : new(YamlKind.Plain, cursor.At));
        }
        while (NextEntry(column));
        return new(YamlKind.Map, start) { Children = items };
    }

    private YamlNode ReadInline(int parentIndent, int depth, bool inFlow)
    {
        var properties = default(YamlProperties);
        if (inFlow) cursor.SkipToToken();
        while (properties.TryTake(cursor))
        {
            if (inFlow) cursor.SkipToToken();
        }

        var start = cursor.At;
        return properties.ApplyTo(cursor.Current switch
        {
            '[' or '{' => ReadFlow(depth),
            '"' or '\'' => new(YamlKind.Text, start, YamlText.ReadQuoted(cursor)),
            '*' => new(YamlKind.Alias, start, YamlProperties.TakeName(cursor)),
            '|' or '>' or '%' or '@' or '`' => throw cursor.Unexpected(),
            var c when cursor.IsAtDocumentEnd || cursor.IsAtMark('-') || cursor.IsAtMark('?') || (!inFlow && YamlCursor.IsFlowMark(c)) =>
                throw cursor.Unexpected(),
            _ => new(YamlKind.Plain, start, YamlText.ReadPlain(cursor, parentIndent, inFlow)),
        });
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
        var properties = default(YamlProperties);
        while (properties.TryTake(cursor)) { }
        if (cursor.Current is '"' or '\'') YamlText.ReadQuoted(cursor);
        else if (cursor.Current is not ('[' or '{' or '|' or '>')) cursor.At += YamlText.MeasurePlain(cursor, inFlow: false);
        cursor.SkipBlanks();
        var isKey = cursor.IsAtMark(':') && cursor.Place.LineStart == start.LineStart;
        cursor.Place = start;
        return isKey;
    }
}
