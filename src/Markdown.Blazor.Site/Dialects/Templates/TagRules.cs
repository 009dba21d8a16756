using System.Text;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary>
/// Reads <c>{% tag %}</c>, closed by <c>/tag</c> or <c>endtag</c>: as a block where it has its lines to itself, else in text.
/// </summary>
internal static class TagRules
{
    private const int MostLines = 40;

    public static void AddTemplateTags(this MarkdownSyntax syntax)
    {
        syntax.AddBlock("{", Open);
        syntax.AddInline('{', reader => reader.Rest.StartsWith("{%") && ReadInline(reader));
        syntax.AddVerbatim('{', (_, text) => TemplateTag.Read(text)?.Typed.Length ?? 0);
        syntax.HoldBackLines("{%");
    }

    private static SyntaxBlock? Open(SyntaxLine line)
    {
        if (!line.Text.StartsWith("{%") || Box.Is(line.Parent, KindOf("raw"))) return null;

        var tag = TemplateTag.Read(line.Text);
        var lines = 1;
        if ((tag ?? ReadOverLines(line, out lines)) is not { } whole) return null;
        if (whole.Name.Length == 0 && whole.Closes is null) return null;

        var rest = tag is null ? [] : line.Text[tag.Typed.Length..].Trim();
        if (whole.HasContent) return rest.IsEmpty || HoldsBlocks(whole, rest, line) ? OpenContainer(whole, line, lines) : null;
        if (!rest.IsEmpty) return null;

        // In a paragraph, these may belong to a tag that opened in its text.
        var mayBeInText = whole.Closes is not null || whole.Name is "else" or "elif" or "elsif";
        if (mayBeInText && EndsTagInText(line)) return null;
        if (whole.Closes is not null) return Leaf.Line(builder => ReportStray(whole, builder.Span, builder.Report));

        var node = TagNodes.Create(whole, CallForm.Leaf, line.IsComponent(whole.Name));
        return Leaf.Counted(lines, builder => builder.Add(node));
    }

    private static bool EndsTagInText(SyntaxLine line)
    {
        var paragraph = line.Paragraph;
        var text = string.Join('\n', paragraph.Skip(Math.Max(0, paragraph.Count - MostLines)));
        var start = text.LastIndexOf("{%", StringComparison.Ordinal);
        return start >= 0 && TemplateTag.Read(text.AsSpan(start)) is { HasContent: true } or { Name: "else" or "elif" or "elsif" };
    }

    /// <summary>A start tag may go on over some lines, and must end the last.</summary>
    private static TemplateTag? ReadOverLines(SyntaxLine line, out int lines)
    {
        var text = new StringBuilder().Append(line.Text);
        lines = 1;
        foreach (var next in line.Following.Take(MostLines))
        {
            if (text.Length > TemplateTag.Longest || next.Text.TrimStart().StartsWith("{%")) break;

            text.Append('\n').Append(next.Text.TrimEnd());
            lines++;
            if (!next.Text.Contains("%}", StringComparison.Ordinal)) continue;

            return TemplateTag.Read(text.ToString()) is { } tag && tag.Typed.Length == text.Length ? tag : null;
        }
        return null;
    }

    /// <summary>A tag with text after it is part of a paragraph if its closer is.</summary>
    private static bool HoldsBlocks(TemplateTag tag, ReadOnlySpan<char> rest, SyntaxLine line)
    {
        if (tag.FindCloser(rest) is not null) return false;

        foreach (var next in line.Following.Take(MostLines))
        {
            if (next.Text.IsWhiteSpace()) break;
            if (tag.FindCloser(next.Text) is var (start, _)) return next.Text[..start].IsWhiteSpace();
        }
        return true;
    }

    private static Box OpenContainer(TemplateTag tag, SyntaxLine line, int lines)
    {
        if (lines == 1) line.Skip(tag.Typed.Length);

        var kind = KindOf(tag.Name);
        var node = TagNodes.Create(tag, CallForm.Container, line.IsComponent(tag.Name));
        return new(node, Continue) { Kind = kind, Closer = $"{{% /{tag.Name} %}}", IsFenced = true, IgnoresIndent = true };

        LineRole Continue(SyntaxLine next)
        {
            if (lines > 1)
            {
                lines--;
                next.Skip(next.Text.Length);
                return LineRole.Inside;
            }

            var closer = TemplateTag.Read(next.Text);
            var isCloser = closer?.Closes == tag.Name && next.Text[closer.Typed.Length..].IsWhiteSpace();
            return Box.Until(isCloser, next, kind);
        }
    }

    private static bool ReadInline(InlineReader reader)
    {
        if (TemplateTag.Read(reader.Rest) is not { } tag) return !reader.Rest.Contains("%}", StringComparison.Ordinal) && reader.HoldBack();

        var length = tag.Typed.Length;
        if (tag.Closes is not null)
        {
            ReportStray(tag, reader.SpanOf(0, length), reader.Report);
            return reader.Add(Make.Nothing, length);
        }
        if (tag.Name.Length == 0) return ReadNameless(tag, reader);

        var node = TagNodes.Create(tag, CallForm.Text, reader.IsComponent(tag.Name));
        if (!tag.HasContent) return reader.Add(node, length);
        if (tag.FindCloser(reader.Rest[length..]) is var (start, end))
        {
            return tag.Name == "raw"
                ? reader.Add(new TextNode(reader.Rest.Slice(length, start).ToString()), length + end)
                : reader.Wrap(node, length..(length + start), length + end);
        }

        reader.Spend(reader.Rest.Length);
        if (!reader.MayGrow) reader.Report(reader.SpanOf(0, length), DialectCodes.Unpaired, "This is never closed in its paragraph.");

        // What a condition or a component holds may not be for every reader.
        var takesRest = TagNodes.Hides(tag) || node is ComponentNode;
        return takesRest ? reader.Wrap(node, length.., reader.Rest.Length) : reader.Add(node, length);
    }

    private static bool ReadNameless(TemplateTag tag, InlineReader reader)
    {
        var attributes = tag.Body is ['$', ..] ? [] : TagNodes.ReadAttributes(tag.Body);
        var isAnnotation = !attributes.IsEmpty && !attributes.Any(attribute => attribute.IsUnreadable);
        return isAnnotation
            ? Annotation.Add(reader, attributes, tag.Typed.Length)
            : reader.Add(new Expression(tag.Typed, Variables.PathOf(tag.Body)).ToNode(), tag.Typed.Length);
    }

    /// <summary>GitBook closes an embed only when it has a caption.</summary>
    private static void ReportStray(TemplateTag tag, SourceSpan span, Action<SourceSpan, string, string, DiagnosticSeverity> report)
    {
        if (tag.Closes is not ("embed" or "file" or "raw"))
            report(span, DialectCodes.Unpaired, $"{Problem.Quote(tag.Typed)} closes nothing here.", DiagnosticSeverity.Warning);
    }

    private static string KindOf(string name) => "{% " + name;
}
