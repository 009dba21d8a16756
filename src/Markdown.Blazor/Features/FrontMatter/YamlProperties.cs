namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>The anchor and the tag that can stand before a YAML value.</summary>
internal struct YamlProperties
{
    private string? _anchor, _tag;

    /// <summary>Takes the name after an anchor's or an alias's mark.</summary>
    public static string TakeName(YamlCursor cursor) =>
        TakeWord(cursor, mayHoldCommas: false) is [_, _, ..] word
            ? word[1..]
            : throw cursor.Fault("A name must follow '&' or '*'. Put quotes around a value that starts with one.");

    public bool TryTake(YamlCursor cursor)
    {
        if (cursor.Current == '&') _anchor = _anchor is null ? TakeName(cursor) : throw cursor.Unexpected();
        else if (cursor.Current == '!') _tag = _tag is null ? TakeWord(cursor, cursor.Peek(1) == '<') : throw cursor.Unexpected();
        else return false;
        cursor.SkipBlanks();
        return true;
    }

    public readonly YamlNode ApplyTo(YamlNode node)
    {
        if (node.Kind == YamlKind.Alias && (_anchor ?? _tag) is not null)
            throw new FrontMatterException("An alias cannot have an anchor or a tag.", node.Offset);
        node.Anchor = _anchor;
        node.Tag = _tag;
        return node;
    }

    private static string TakeWord(YamlCursor cursor, bool mayHoldCommas)
    {
        var length = 1;
        while (!EndsWord(cursor.Peek(length))) length++;
        return cursor.TakeText(length);

        bool EndsWord(char c) => c == ',' ? !mayHoldCommas : YamlCursor.IsSpace(c) || YamlCursor.IsFlowMark(c);
    }
}
