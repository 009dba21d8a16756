using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>
/// Tells words in angle brackets from markup: <c>Task&lt;object&gt;</c>, <c>copy &lt;source&gt;</c>, <c>a&lt;b and c&gt;d</c>.
/// </summary>
internal static class AngledProse
{
    /// <summary>More bare words than this in a row are a sentence, not attributes.</summary>
    private const int MostBareWords = 2;

    /// <summary>Whether an HTML start tag that has no end tag stands for a word.</summary>
    /// <param name="start">The tag.</param>
    /// <param name="html">What HTML says of its name.</param>
    /// <param name="isUnfinished">Whether a stream may still bring its end.</param>
    /// <param name="isInHtml">Whether it stands directly in another tag.</param>
    public static bool IsPlaceholder(RawTag start, HtmlTag html, bool isUnfinished, bool isInHtml)
    {
        var hasValues = start.Attributes.Any(attribute => attribute.Value.Length > 0) || start.Typed.Contains('=');
        if (hasValues || html.Name is "br" or "wbr" or "hr") return false;

        if (start.Neighbours is not var (before, after)) return start.FollowsWord && html.Name is "object" or "map" or "option" or "data";

        var standsApart = char.IsWhiteSpace(after) || (char.IsPunctuation(after) && !isUnfinished) || after is '>' or '=' or '|';
        if (ImpliedEnds.MayLackEnd(html)) return !isInHtml && standsApart && before is not '\n' && !start.FollowsWord;
        if (start.Attributes.Any(attribute => !IsFlag(attribute.Name))) return true;

        // At a stream's end the next character is not known yet.
        if (isUnfinished && after == '\n') return start.FollowsWord && !html.Has(TagTraits.HoldsPhrasing);
        var touchesOtherTag = isInHtml && (before == '>' || after == '<');
        return html.Has(TagTraits.Void) ? !touchesOtherTag : standsApart;
    }

    /// <summary>Whether a start tag that a stream has cut is likelier a tag than a comparison or a mention.</summary>
    public static bool MayBeTag(TagScan scan, ReadOnlySpan<char> typed, bool followsWord, TagKind kind)
    {
        var bareWords = scan.Attributes.Reverse().TakeWhile(attribute => attribute.Value.Length == 0).Count();
        var isInValue = typed.TrimEnd(" \t\n").Length > 0 && HasOpenedValue(typed);
        if (bareWords > MostBareWords && !(isInValue && kind != TagKind.Html)) return false;
        if (isInValue) return true;

        var startsWithPair = scan.Attributes is [] or [{ Value.Length: > 0 }, ..] && typed.Contains('=');
        return !followsWord && (startsWithPair || kind != TagKind.Unknown);
    }

    /// <summary>
    /// Whether what CommonMark takes for an autolink is a qualified name, such as <c>std::string</c> or <c>xs:element</c>.
    /// </summary>
    public static bool IsQualifiedName(string address, MarkdownProcessor processor)
    {
        var isName = address.All(character => char.IsAsciiLetterOrDigit(character) || character is ':' or '_' or '-' or '*' or '&' or ',');
        return isName && processor.Policy.CheckAddress("a", address, UrlKind.Link, isList: false, out _) is null;
    }

    /// <summary>Whether the text starts like a processing instruction or a CDATA section, which no page shows.</summary>
    public static bool IsInstruction(ReadOnlySpan<char> text, MarkdownProcessor processor) =>
        !processor.Policy.IsTrusted && (text is ['<', '?', ..] || text.StartsWith("<![CDATA["));

    private static bool HasOpenedValue(ReadOnlySpan<char> typed) =>
        typed.Contains("=\"", StringComparison.Ordinal)
        || typed.Contains("='", StringComparison.Ordinal)
        || typed.Contains("={", StringComparison.Ordinal);

    private static bool IsFlag(string name) => name is "open" or "checked" or "disabled" or "hidden" or "controls" or "reversed";
}
