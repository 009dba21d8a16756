using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>The fences at the top of a text.</summary>
/// <param name="Format">The language that the opening fence stands for.</param>
/// <param name="Start">Where the text between the fences starts.</param>
/// <param name="End">Where the closing line starts, or null if there is none.</param>
internal readonly record struct FrontMatterFences(FrontMatterFormat Format, int Start, int? End)
{
    private const string Dashes = "---", Pluses = "+++", Dots = "...";

    /// <summary>Returns null unless the first line is a whole opening fence.</summary>
    public static FrontMatterFences? Find(string text)
    {
        var isYaml = IsFence(text, 0, Dashes);
        if (!isYaml && !IsFence(text, 0, Pluses)) return null;
        var start = text.LineEnd(0) + 1;
        if (start > text.Length) return null;
        return new(isYaml ? FrontMatterFormat.Yaml : FrontMatterFormat.Toml, start, FindEnd(text, start, isYaml));
    }

    /// <summary>Whether the unclosed start of a stream may be front matter, and is better not shown yet.</summary>
    public bool MayBecomeMapping(string text)
    {
        var content = text.AsSpan(Start);
        var isEmptySoFar = content.TrimStart() is var rest && (Dashes.AsSpan().StartsWith(rest) || Pluses.AsSpan().StartsWith(rest));
        if (isEmptySoFar) return true;
        if (content.Contains("\n\n", StringComparison.Ordinal)) return false;

        var key = content.IndexOfAny(" :=\n") is >= 0 and var end ? content[..end] : content;
        var afterKey = content[key.Length..].TrimStart(' ');
        return afterKey.IsEmpty || (!key.IsEmpty && afterKey[0] == (Format == FrontMatterFormat.Yaml ? ':' : '='));
    }

    private static int? FindEnd(string text, int start, bool isYaml)
    {
        for (var line = start; line < text.Length; line = text.LineEnd(line) + 1)
        {
            if (IsFence(text, line, isYaml ? Dashes : Pluses)) return line;
            if (!isYaml || !IsFence(text, line, Dots)) continue;

            // Some YAML writers end their document with dots, before the fence that the tool adds.
            var next = text.LineEnd(line) + 1;
            return next < text.Length && IsFence(text, next, Dashes) ? next : line;
        }
        return null;
    }

    private static bool IsFence(string text, int line, string fence) =>
        text.AsSpan(line).StartsWith(fence) && text.AsSpan((line + fence.Length)..text.LineEnd(line)).IsBlank();
}
