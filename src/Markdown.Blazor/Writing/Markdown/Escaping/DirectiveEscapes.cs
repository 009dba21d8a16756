using MarkdownBlazor.Parsing.Directives;

namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Text that would start a directive, join a real one, or keep it from starting.</summary>
internal static class DirectiveEscapes
{
    public static void Apply(TextEscaper text)
    {
        if (!text.Rules.Directives) return;
        var source = text.Text;
        var (lastBracket, lastBrace) = (text.IsEnclosed ? source.Length : source.LastIndexOf(']'), source.LastIndexOf('}'));

        // After a directive's label even a bare name in braces counts.
        foreach (var at in text.Find('{'))
        {
            if (at < lastBrace && text[at - 1] == ']' && text.IsMarkup(at - 1)) text.Escape(at);
        }

        // From the end, because a name that a plain colon follows is no directive.
        for (var at = source.LastIndexOf(':'); at >= 0; at = at == 0 ? -1 : source.LastIndexOf(':', at - 1))
        {
            if (!text.IsText(at) || text.IsEscaped(at)) continue;
            if (text[at + 1] == ':' && text.IsMarkup(at + 1))
            {
                text.Escape(at);
                continue;
            }

            if (text[at - 1] == ':' && text.IsText(at - 1) && !text.IsEscaped(at - 1)) continue;

            var (end, limit) = (at + 1, at + 1 + DirectiveHead.NameLength(source.AsSpan(at + 1)));
            while (end < limit && !text.IsEscaped(end)) end++;
            if (!DirectiveHead.IsName(source.AsSpan((at + 1)..end))) continue;

            var next = text.IsEscaped(end) ? '\\' : text[end];
            var hasParts = (next == '[' && end < lastBracket) || (next == '{' && end < lastBrace);
            var followsWord = char.IsLetterOrDigit(text[at - 1]) && !text.IsEscaped(at - 1);
            if (hasParts || (next != ':'
                && (!followsWord || next is '[' or '{')
                && DirectiveHead.IsHandled(source[(at + 1)..end], text.Rules.Processor)))
            {
                text.Escape(at);
            }
        }
    }
}
