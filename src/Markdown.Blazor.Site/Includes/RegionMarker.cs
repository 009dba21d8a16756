namespace MarkdownBlazor.Site.Includes;

/// <summary>A line that starts or ends a region: <c>#region name</c> and <c>#endregion</c>, or a name as a tag in a comment.</summary>
internal readonly record struct RegionMarker(string Name, bool IsEnd, bool IsTag)
{
    private static readonly string[] CommentStarts = ["<!--", "{/*", "/*", "@*", "(*", "//", "--", "#", "'", ";", "%"];
    private static readonly string[] CommentEnds = ["-->", "*/}", "*/", "*@", "*)"];

    public static RegionMarker? Read(string line)
    {
        var text = line.AsSpan().Trim();
        var start = StartOf(text);
        if (start is null) return null;
        text = text[start.Length..];
        foreach (var end in CommentEnds)
        {
            if (text.EndsWith(end)) text = text[..^end.Length];
        }

        var content = text.Trim();
        if (content is ['<', .. var tag, '>']) return ReadTag(tag);

        // Without its hash sign, the word may be the start of an ordinary comment.
        if (start == "#" && text is not [' ', ..]) return ReadDirective(content);
        return content is ['#', .. var directive] ? ReadDirective(directive) : null;
    }

    private static string? StartOf(ReadOnlySpan<char> text)
    {
        foreach (var start in CommentStarts)
        {
            if (text.StartsWith(start)) return start;
        }
        return null;
    }

    private static RegionMarker? ReadTag(ReadOnlySpan<char> tag)
    {
        var name = tag.TrimStart('/').ToString();
        var isName = name.Length > 0 && name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '.');
        return isName ? new(name, IsEnd: tag[0] == '/', IsTag: true) : null;
    }

    private static RegionMarker? ReadDirective(ReadOnlySpan<char> text)
    {
        foreach (var keyword in (ReadOnlySpan<string>)["region", "endregion", "end region"])
        {
            if (!text.StartsWith(keyword, StringComparison.OrdinalIgnoreCase)) continue;
            var name = text[keyword.Length..];
            if (name is [] or [' ' or '\t', ..]) return new(name.Trim().Trim('"').ToString(), IsEnd: keyword != "region", IsTag: false);
        }
        return null;
    }
}
