using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Writing.Markdown;

/// <summary>Code spans and fences.</summary>
internal static class CodeSyntax
{
    public static string Span(string code)
    {
        var (taken, length) = (RunLengths(code, '`').ToHashSet(), 1);
        while (taken.Contains(length)) length++;

        // The parser takes one space from each end, if both have one.
        var pad = code[0] == '`' || code[^1] == '`' || (code[0] == ' ' && code[^1] == ' ' && code.AsSpan().ContainsAnyExcept(' '))
            ? " "
            : "";
        var marker = new string('`', length);
        return string.Concat(marker, pad, code, pad, marker);
    }

    /// <summary>A <c>pre</c> as fenced code, or null if it holds more than that can say.</summary>
    public static string? Fence(ElementNode block, WritingRules rules)
    {
        var code = block.Children is [ElementNode { Name: "code" } inner] ? inner : block with { Attributes = [] };
        if (!code.Children.All(child => child is TextNode) || NodeText.Of(code.Children) is var text && text.Contains('\r')) return null;

        var marked = code.GetAttribute("class")?.Split(' ')
            .FirstOrDefault(name =>
                name.Length > CodeInfo.ClassPrefix.Length && name.StartsWith(CodeInfo.ClassPrefix, StringComparison.Ordinal));
        var info = block.Info as CodeInfo ?? new(marked?[CodeInfo.ClassPrefix.Length..], "");
        var attributes = code.Attributes.WithoutClass(CodeInfo.ClassPrefix + info.Language).AddRange(block.Attributes);

        // Braces reach the pre only with the parameters of its override.
        if (!rules.CanAttach(block, attributes)
            || block.Attributes.Any(attribute => rules.Processor.Components.FindOverride(block)?.FindParameter(attribute.Name) is null))
        {
            return null;
        }

        // The first word is taken for the language, and the first braces that fit for the attributes.
        var (meta, braces) = (rules.FenceMeta?.Invoke(info) ?? info.Meta, AttributeSyntax.InBraces(attributes));
        string?[] words = info.Language is null || meta.Split('{').Skip(1).Any(rest => rest is not [>= '0' and <= '9', ..])
            ? [info.Language, braces, meta]
            : [info.Language, meta, braces];
        var head = LinkSyntax.Escape(string.Join(' ', words.Where(word => !string.IsNullOrEmpty(word))), "");
        var marker = head.Contains('`') ? '~' : '`';
        var fence = new string(marker, RunLengths(text, marker).Append(2).Max() + 1);
        return $"{fence}{(head.StartsWith(marker) ? " " : "")}{head}\n{text}{(text.Length == 0 || text[^1] == '\n' ? "" : "\n")}{fence}";
    }

    private static IEnumerable<int> RunLengths(string text, char marker)
    {
        for (var (at, length) = (text.IndexOf(marker), 0); at >= 0; at = text.IndexOf(marker, at + length))
            yield return length = text.AsSpan(at).RunLength();
    }
}
