using MarkdownBlazor.Security.Tokens;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Security;

/// <summary>
/// Tells whether a string would do more than the policy allows if a component wrote it as markup. <c>List&lt;T&gt;</c> would be a tag
/// too, but one that does nothing.
/// </summary>
internal static class ActiveMarkup
{
    private const int ShortestHandler = 5;

    /// <summary>Ends a tag that the string leaves open, in quotes too, as the markup after it would.</summary>
    private const string Ending = ">'\">";

    /// <summary>Besides raw text, these take in or cover what follows them, even with no attribute.</summary>
    private static readonly HashSet<string> ActingTags = AllowLists.Build("dialog form frameset noscript select template");

    /// <summary>Their attributes act under names that mean nothing elsewhere.</summary>
    private static readonly HashSet<string> ConfiguredTags = AllowLists.Build("animate applet body html meta object param set");

    /// <summary>Libraries take icons as these.</summary>
    private static readonly HashSet<string> Shapes = AllowLists.Build("circle ellipse g line path polygon polyline rect svg");

    public static bool IsIn(string text, SecurityPolicy policy) =>
        (!policy.AllowsHandlers && HasHandler(text)) || (text.Contains('<') && HasActiveToken(text, policy, onlyAttributes: false));

    /// <summary>Whether the string would bring active attributes along if it were written as a tag's name, which is not encoded.</summary>
    public static bool FollowsName(string text, SecurityPolicy policy) =>
        text.Contains('=') && HasActiveToken($"<{text}", policy, onlyAttributes: true);

    /// <summary>A handler needs no tag of its own where a component writes the string inside one.</summary>
    private static bool HasHandler(string text)
    {
        for (var at = text.IndexOf('='); at >= 0; at = text.IndexOf('=', at + 1))
        {
            var before = text.AsSpan(0, at).TrimEnd();
            var start = before.Length;
            while (start > 0 && char.IsAsciiLetter(before[start - 1])) start--;

            var isName = start > 0 && (char.IsWhiteSpace(before[start - 1]) || before[start - 1] is '"' or '\'' or '/');
            var isHandler = before.Length - start >= ShortestHandler
                && before[start..].StartsWith("on", StringComparison.OrdinalIgnoreCase);
            if (isName && isHandler && text.AsSpan(at + 1).ContainsAny("(`=&")) return true;
        }
        return false;
    }

    private static bool HasActiveToken(string markup, SecurityPolicy policy, bool onlyAttributes)
    {
        var html = markup + Ending;
        var open = new Stack<string>();
        for (var start = 0; start < html.Length;)
        {
            var token = HtmlTokenizer.Read(html, start);
            if (token.Kind == HtmlTokenKind.StartTag && HasActiveAttribute(token, policy)) return true;
            if (!onlyAttributes && ChangesThePage(token, open, policy)) return true;
            start = token.End;
        }
        return false;
    }

    private static bool ChangesThePage(in HtmlToken token, Stack<string> open, SecurityPolicy policy)
    {
        // A comment can pass for one of Blazor's markers. "<?php" cannot.
        if (token.Kind == HtmlTokenKind.Comment) return true;
        if (token.Kind is not (HtmlTokenKind.StartTag or HtmlTokenKind.EndTag)) return false;

        var tag = HtmlTag.Named(token.Name.ToLowerInvariant());
        if (token.Kind == HtmlTokenKind.EndTag) return !TryClose(tag.Name, open) && tag.Has(TagTraits.Html);

        open.Push(tag.Name);
        return (tag.Has(TagTraits.RawText) || ActingTags.Contains(tag.Name)) && !policy.AllowsTag(tag.Name);
    }

    /// <summary>An end tag that closes nothing in the string closes an element of the page.</summary>
    private static bool TryClose(string name, Stack<string> open)
    {
        while (open.TryPop(out var innermost))
        {
            if (innermost == name) return true;
        }
        return false;
    }

    private static bool HasActiveAttribute(in HtmlToken token, SecurityPolicy policy)
    {
        if (token.Attributes.Length >= HtmlTokenizer.MaxAttributes) return true;
        var tag = token.Name.ToLowerInvariant();
        foreach (var (name, value) in token.Attributes)
        {
            if (value.Length > 0 && IsActive(tag, name.ToLowerInvariant(), value, policy)) return true;
        }
        return false;
    }

    private static bool IsActive(string tag, string name, string value, SecurityPolicy policy)
    {
        if (name.Length >= ShortestHandler && name.StartsWith("on", StringComparison.Ordinal)) return !policy.AllowsHandlers;

        // Inside raw text or a comment, a browser would find tags in the value.
        if (value.AsSpan().ContainsAny("<>\\") || value.Contains("url(", StringComparison.OrdinalIgnoreCase)) return true;
        if (!DomNames.ActsOnPage(name)) return ConfiguredTags.Contains(tag) || (tag.Contains('-') && !policy.AllowsTag(tag));

        var isKnownUse = DomNames.AddressKind(name) is null
            ? policy.AllowsTag(tag) || Shapes.Contains(tag)
            : (tag, name) is ("a", "href") or ("img", "src") && policy.AllowsTag(tag);
        return !isKnownUse || !policy.AllowsAttribute(tag, name, isListed: false) || policy.CheckValue(tag, name, value, out _) != value;
    }
}
