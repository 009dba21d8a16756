namespace MarkdownBlazor.Parsing;

/// <summary>Reads source text without its secrets.</summary>
internal static class ConcealedText
{
    /// <summary>The text of a span whose anchor stands at the given offset, with secrets masked.</summary>
    public static string Read(string text, SourceSpan span, int anchorOffset, Concealer? concealer)
    {
        var start = Math.Clamp(anchorOffset + span.Start, 0, text.Length);
        var typed = text.AsSpan(start, Math.Min(span.Length, text.Length - start));
        if (span.Anchor!.Concealed is not { } stretches) return typed.ToString();

        var copy = typed.ToArray();
        foreach (var (at, concealed) in stretches) Overlay(copy, at - span.Start, concealed);
        return concealer!.Show(new(copy));
    }

    public static void Overlay(char[] text, int at, string piece)
    {
        var (start, end) = (Math.Max(0, at), Math.Min(text.Length, at + piece.Length));
        if (start < end) piece.CopyTo(start - at, text, start, end - start);
    }
}
