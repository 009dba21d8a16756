using System.Text;
using AngleSharp.Dom;

namespace MarkdownBlazor.Import;

/// <summary>Gets the code and its language back out of a highlighter's markup.</summary>
internal static class CodeBlocks
{
    private const int WrappersSearched = 3;
    private static readonly string[] Prefixes = ["language-", "lang-", "highlight-source-", "highlight-text-", "highlight-"];

    public static MarkdownNode Convert(IElement pre)
    {
        var text = new StringBuilder();
        Append(text, pre);
        var code = text.ToString().Replace('\u00A0', ' ').TrimStart('\n').TrimEnd();
        if (code.Length == 0) return Flow.Boundary;

        var language = LanguageOf(pre);
        var inner = new ElementNode("code", new TextNode(code + "\n"));
        return Shapes.Element("pre", Construct.CodeBlock, language is null ? inner : inner.WithOwn(("class", $"language-{language}"))) with
        {
            Info = new CodeInfo(language, ""),
        };
    }

    private static void Append(StringBuilder text, IElement parent)
    {
        for (var i = 0; i < parent.ChildNodes.Length; i++)
        {
            var (node, previous) = (parent.ChildNodes[i], i > 0 ? parent.ChildNodes[i - 1] : null);
            if (node is IText words) text.Append(words.Data);
            if (node is not IElement element || Clutter.Is(element)) continue;

            // Tabs that show one of several versions put them side by side.
            if (IsVersion(element) && IsVersion(previous) && text is [.., not '\n']) text.Append('\n');
            var start = text.Length;
            if (element.LocalName == "br") text.Append('\n');
            Append(text, element);

            // Some highlighters make each line a block, with no line end between them.
            if (element.LocalName is "div" or "p" or "li" or "tr" && (text.Length == start || text[^1] != '\n')) text.Append('\n');
        }
    }

    private static bool IsVersion(INode? node) =>
        node is IElement { LocalName: "code" } code && code.Classes().Any(name => name.StartsWith("language-", StringComparison.Ordinal));

    private static string? LanguageOf(IElement pre) => pre.ChildElements().Where(child => child.LocalName == "code").Take(1).Append(pre)
        .Concat(pre.GetAncestors()
            .OfType<IElement>()
            .Where(wrapper => wrapper.LocalName is not ("table" or "tbody" or "tr" or "td"))
            .Take(WrappersSearched)
            .TakeWhile(wrapper => wrapper.LocalName is "div" or "figure" or "code"))
        .SelectMany(Candidates).FirstOrDefault(IsLanguage);

    private static IEnumerable<string?> Candidates(IElement element)
    {
        var classes = element.Classes();
        yield return element.GetAttribute("data-language") ?? element.GetAttribute("data-lang");
        foreach (var prefix in Prefixes)
            yield return Array.Find(classes, name => name.StartsWith(prefix, StringComparison.Ordinal))?[prefix.Length..];
        if (classes is ["sourceCode" or "brush:" or "hljs", var second, ..]) yield return second.TrimEnd(';');
    }

    private static bool IsLanguage(string? name) =>
        name is { Length: > 0 and <= 40 } and not ("none" or "default" or "plaintext" or "undefined")
        && name.All(c => char.IsAsciiLetterOrDigit(c) || c is '+' or '#' or '-' or '_' or '.');
}
