using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Security;

/// <summary>
/// Tells whether a string would be active if a component used it as the name of an element. Many such names are also plain words, so a
/// word that is harmless without help counts only where the parameter's name or the call gives that help.
/// </summary>
internal static class ActiveTagName
{
    /// <summary>These run their children or take in the rest of the page.</summary>
    private static readonly HashSet<string> Acting = AllowLists.Build("iframe noembed noframes noscript plaintext script xmp");

    /// <summary>These load the address that they are given.</summary>
    private static readonly HashSet<string> Loading = AllowLists.Build("base embed link");

    private static readonly HashSet<string> Unfit =
        AllowLists.Build("applet body dialog form frame frameset head html meta object title");

    private static readonly char[] NameEnds = [' ', '\t', '\n', '\f', '\r', '/', '>'];

    /// <param name="text">The string.</param>
    /// <param name="hint">What its parameter's name suggests.</param>
    /// <param name="hasAddress">Whether the call has an address that the component may put on the element.</param>
    /// <param name="policy">The tags that are allowed anyway.</param>
    public static bool Is(string text, NameHint hint, bool hasAddress, SecurityPolicy policy)
    {
        text = text.Trim();
        var name = text.Split(NameEnds, 2)[0].ToLowerInvariant();
        var isWhole = name.Length == text.Length;
        if (!isWhole && HtmlTag.IsHtmlName(name) && ActiveMarkup.FollowsName(text, policy)) return true;

        // A name that the DOM rejects ends the circuit.
        if (hint == NameHint.TagName && text.Length > 0 && !DomNames.IsValidTag(text)) return true;
        if (policy.AllowsTag(name)) return false;
        return hint switch
        {
            NameHint.Words or NameHint.Picture => isWhole && Acting.Contains(name),
            NameHint.Tag or NameHint.TagName => name == "style" || Acting.Contains(name) || Loading.Contains(name) || Unfit.Contains(name),
            _ => name == "script" || (isWhole && (name == "style" || Acting.Contains(name))) || (hasAddress && Loading.Contains(name)),
        };
    }
}
