using Markdig.Helpers;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Reads a link's <c>(address "title")</c> where the address holds spaces, for the plugins that allow that.</summary>
internal static class SpacedAddress
{
    /// <summary>Returns the target and the index after it, or null.</summary>
    public static (LinkTarget Target, int End)? Read(InlineScanner scanner, int open, bool isImage)
    {
        if (scanner.Rules.SpacedAddresses.Count == 0) return null;

        var close = FindClose(scanner, open);
        scanner.Spend(close - open);
        if (scanner.At(close) != ')') return null;

        var address = scanner.Text.AsSpan((open + 1)..close).Trim();
        string? title = null;
        var quote = address is [.., '"' or '\''] ? address[..^1].LastIndexOf($" {address[^1]}") : -1;
        if (quote > 0)
        {
            title = HtmlHelper.Unescape(address[(quote + 2)..^1].ToString());
            address = address[..quote].TrimEnd();
        }

        var typed = address.ToString();
        if (!scanner.Rules.SpacedAddresses.Exists(accepts => accepts(typed, isImage))) return null;
        return (new(HtmlHelper.Unescape(typed), title), close + 1);
    }

    /// <summary>The parenthesis that balances the open one, or else the line's end.</summary>
    private static int FindClose(InlineScanner scanner, int open)
    {
        var depth = 0;
        for (var at = open; ; at++)
        {
            var character = scanner.At(at);
            if (character == '(') depth++;
            if (character == ')') depth--;
            if (character == '\n' || depth == 0) return at;
        }
    }
}
