using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Plugins;

/// <summary>Cuts a text node in two, each with its own place in the source.</summary>
internal static class TextCutter
{
    public static (TextNode Before, TextNode After) Split(TextNode text, int index, PluginContext context)
    {
        var at = text.Span.Length == text.Value.Length ? index : SourceIndex(text.Value.AsSpan(0, index), context.GetSource(text.Span));
        return (
            new(text.Value[..index]) { Span = text.Span.Slice(0, at) },
            new(text.Value[index..]) { Span = text.Span.Slice(at, text.Span.Length - at) });
    }

    /// <summary>The source also has quote marks and indents, so the line is found first, and the column in it.</summary>
    private static int SourceIndex(ReadOnlySpan<char> before, string source)
    {
        var at = 0;
        for (var lines = before.Count('\n'); lines > 0 && at < source.Length; lines--) at = source.LineEnd(at) + 1;
        while (at > 0 && at < source.Length && source[at] is ' ' or '\t' or '>') at++;
        return Math.Min(at + before.Length - before.LastIndexOf('\n') - 1, source.Length);
    }
}
