using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary><c>{ .class #id }</c> alone on a line, under its block.</summary>
internal static partial class AttributeLines
{
    /// <summary>Under a paragraph it is that one's last line, so that it ends no list around it even if it has no indent.</summary>
    public static void AddAttributeLines(this MarkdownSyntax syntax)
    {
        syntax.KeepInParagraph("{", line => Read(line.Text) is not null);
        syntax.AddInline('{', ReadInParagraph);
        syntax.AddBlock("{", line => Read(line.Text) is { } attributes ? Annotation.Under(attributes) : null);
        syntax.KeepWithPrevious("{");
    }

    private static bool ReadInParagraph(InlineReader reader)
    {
        if (reader.Peek(-1) != '\n') return false;

        var length = reader.Rest.IndexOf('\n') is >= 0 and var end ? end : reader.Rest.Length;
        return Read(reader.Rest[..length]) is { } attributes && Annotation.Add(reader, attributes, length);
    }

    private static ImmutableArray<NodeAttribute>? Read(ReadOnlySpan<char> line)
    {
        if (line.TrimEnd().Read(Braces()) is not { } match) return null;

        var attributes = AttributeList.Read(match.Text("list"));
        return attributes.Any(attribute => attribute.IsUnreadable) ? null : attributes;
    }

    [GeneratedRegex(@"^\{:?\s*(?<list>(?:[.#][A-Za-z]|[\w-]+=)[^{}]*)\}$")]
    private static partial Regex Braces();
}
