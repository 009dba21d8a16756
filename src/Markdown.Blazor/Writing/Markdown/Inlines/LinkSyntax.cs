using System.Text;
using Markdig.Helpers;
using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Writing.Markdown.Inlines;

/// <summary>Addresses and titles.</summary>
internal static class LinkSyntax
{
    /// <summary>The link in angle brackets, or null if its text is not its address.</summary>
    public static string? Autolink(ElementNode link, string href, WritingRules rules)
    {
        var others = link.Attributes.Except("href");
        if (link.Children is not [TextNode { Value: var text }] || !rules.CanAttach(link with { Construct = Construct.Autolink }, others))
            return null;
        var slice = new StringSlice($"<{text}>");
        var isSame = LinkHelper.TryParseAutolink(ref slice, out var address, out var isEmail)
            && address == text
            && new LinkTarget(isEmail ? $"mailto:{text}" : text, null).Url == href;
        return isSame ? $"<{text}>{AttributeSyntax.InBraces(others)}" : null;
    }

    /// <summary>Writes <c>](address "title"){attributes}</c>, or returns null if braces cannot hold the attributes.</summary>
    public static string? Tail(ElementNode element, string address, ImmutableArray<NodeAttribute> attributes, WritingRules rules)
    {
        var title = element.GetAttribute("title");
        if (!string.IsNullOrEmpty(title)) attributes = attributes.Except("title");
        if (!rules.CanAttach(element, attributes)) return null;

        // The searches for a component's end tag and a cell's breaks do not know links, so tags and backticks are escaped here too.
        var needsBrackets = address.Length == 0
            ? !string.IsNullOrEmpty(title)
            : address.Any(c => c <= ' ' || char.IsWhiteSpace(c) || char.IsControl(c));
        var written = needsBrackets ? $"<{Escape(address, "<>`")}>" : Escape(address, IsBalanced(address) ? "<`" : "<`()");
        return $"]({written}{(string.IsNullOrEmpty(title) ? "" : $" \"{Escape(title, "\"<`")}\"")}){AttributeSyntax.InBraces(attributes)}";
    }

    /// <summary>What follows an image's alternative text, or null if Markdown cannot say it.</summary>
    public static string? ImageTail(ElementNode image, WritingRules rules)
    {
        if (image.GetAttribute("src") is not { } source) return null;
        var others = image.Attributes.Except("src", "alt");
        return rules.ImageTail is { } tail ? tail(image, source, others) : Tail(image, source, others, rules);
    }

    /// <summary>Escapes text in which only backslashes and entities are read: an address, a title, or a fence's info.</summary>
    public static string Escape(string text, string special)
    {
        var escaped = new StringBuilder();
        if (!CallSyntax.FitsLabel(text)) special += "[]";
        for (var i = 0; i < text.Length; i++)
        {
            var c = text[i];
            if (c is '\n' or '\r' || AttributeSyntax.StartsEntity(text, i)) escaped.Append(AttributeSyntax.Entity(c));
            else if (special.Contains(c)
                || (c == '\\' && (i + 1 == text.Length || text[i + 1].IsAsciiPunctuation() || text[i + 1] is '\n' or '\r')))
            {
                escaped.Append('\\').Append(c);
            }
            else escaped.Append(c);
        }

        return escaped.ToString();
    }

    private static bool IsBalanced(string address)
    {
        // CommonMark promises three levels only.
        var depth = 0;
        return address.All(c => (depth += c == '(' ? 1 : c == ')' ? -1 : 0) is >= 0 and <= 3) && depth == 0;
    }
}
