namespace MarkdownBlazor.Writing.Markdown.Escaping;

/// <summary>Single characters of text that start a tag, an entity or a reserved string.</summary>
internal static class CharacterEscapes
{
    public static void Apply(TextEscaper text)
    {
        foreach (var at in text.Find('&'))
        {
            if (AttributeSyntax.StartsEntity(text.Text, at)) text.Escape(at);
        }

        var lastAngle = text.IsEnclosed ? text.Text.Length : text.Text.LastIndexOf('>');
        var lastAtSign = text.Text.LastIndexOf('@');
        foreach (var at in text.Find('<'))
        {
            var next = text[at + 1];
            var mayStartTag = char.IsAsciiLetter(next) || next is '/' or '!' or '?';
            var mayStartMail = at < lastAtSign && !char.IsWhiteSpace(next);
            if (at < lastAngle && (mayStartTag || mayStartMail)) text.Escape(at);
        }

        if (text.Rules.Reserved is { Length: > 0 } reserved) text.EscapeEach(reserved, reserved.Length);
    }
}
