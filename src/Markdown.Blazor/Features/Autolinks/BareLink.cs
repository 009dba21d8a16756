using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Features.Autolinks;

/// <summary>What web and e-mail addresses share.</summary>
internal static class BareLink
{
    /// <summary>Links the text between two indexes to itself, with a prefix that the author left out.</summary>
    public static bool Add(InlineReader reader, int start, int end, string prefix)
    {
        var text = string.Concat(reader.Before[^-start..], reader.Rest[..end]);
        return reader.Add(LinkTarget.Autolink(text, prefix + text, reader.SpanOf(start, end)), end, start);
    }

    /// <summary>An open bracket only makes a link's text if a target follows its partner.</summary>
    public static bool IsInLink(InlineReader reader)
    {
        if (!reader.IsInBrackets) return false;

        var ahead = reader.Rest[..Math.Min(reader.Rest.Length, LinkLabel.MaxLength)];
        var depth = 1;
        for (var at = 0; at < ahead.Length; at++)
        {
            if (ahead[at] == '\\') at++;
            else if (ahead[at] == '[') depth++;
            else if (ahead[at] == ']') depth--;

            if (depth == 0) return reader.Peek(at + 1) is '(' or '[' || reader.IsCutAt(at + 1);
        }

        return reader.MayGrow;
    }
}
