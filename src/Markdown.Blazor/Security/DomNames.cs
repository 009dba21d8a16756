using System.Buffers;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Security;

/// <summary>Blazor does not encode names, and one that the DOM rejects ends the circuit. These rules hold at every level.</summary>
internal static class DomNames
{
    private static readonly SearchValues<char> TagCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + "-_.");
    private static readonly SearchValues<char> AttributeCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + "-_.:");

    /// <summary>A browser that parses the page never builds these inside a <c>div</c>, or never leaves them.</summary>
    private static readonly string[] PageTags = ["html", "head", "body", "frameset", "frame", "plaintext"];

    private static readonly HashSet<string> ActingAttributes = AllowLists.Build(
        $"{AllowLists.StrictAttributes} {AllowLists.SafeAttributes} accesskey autofocus autoplay contenteditable for form is popover "
        + "srcdoc usemap");

    /// <summary>Whether a browser or the app's scripts may act on the attribute, as opposed to a name made up for a component.</summary>
    public static bool ActsOnPage(string name) =>
        ActingAttributes.Contains(name) || AddressKind(name) is not null || name.StartsWith("data-", StringComparison.Ordinal);

    public static bool IsValidTag(string name) =>
        name.Length > 0 && char.IsAsciiLetter(name[0]) && !name.AsSpan().ContainsAnyExcept(TagCharacters)
        && !name.StartsWith("blazor-", StringComparison.OrdinalIgnoreCase) && !PageTags.Contains(name, StringComparer.OrdinalIgnoreCase);

    public static bool IsValidAttribute(string name) => name.Length > 0 && (char.IsAsciiLetter(name[0]) || name[0] is '_' or ':')
        && !name.AsSpan().ContainsAnyExcept(AttributeCharacters) && !name.StartsWith("__", StringComparison.Ordinal)
        && !name.StartsWith("_bl_", StringComparison.OrdinalIgnoreCase) && !name.StartsWith("blazor:", StringComparison.OrdinalIgnoreCase);

    public static bool IsBlazorId(string id) => id == "blazor-error-ui" || id.StartsWith("components-reconnect-", StringComparison.Ordinal)
        || id is "components-seconds-to-next-attempt" or "components-resume-button";

    /// <summary>Whether the attribute holds ids, which take the same prefix as the elements that they point at.</summary>
    public static bool HoldsIds(string owner, string attribute) =>
        attribute is "id" or "for" or "headers" or "aria-labelledby" or "aria-describedby" or "aria-controls" or "aria-details"
            or "aria-owns" or "aria-activedescendant" or "aria-errormessage" or "aria-flowto"
        || (attribute == "name" && owner is "a" or "details");

    public static string PrefixIds(string attribute, string value, string prefix) => attribute is "id" or "name"
        ? prefix + value
        : string.Join(' ', value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(id => prefix + id));

    /// <summary>What the attribute's address is used for, if it holds one.</summary>
    public static UrlKind? AddressKind(string attribute) => attribute switch
    {
        "href" or "cite" or "action" or "formaction" or "xlink:href" or "longdesc" or "ping" => UrlKind.Link,
        "src" or "srcset" or "poster" or "background" or "data" => UrlKind.Image,
        _ => null,
    };
}
