using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Security;

/// <summary>The allow-list: which names and values may reach a page.</summary>
internal sealed class SecurityPolicy
{
    /// <summary>Keeps strangers' ids from shadowing the app's elements and global variables.</summary>
    public const string StrictIdPrefix = "user-content-";

    private readonly SecurityOptions _options;
    private readonly HashSet<string> _tags;
    private readonly HashSet<string> _attributes;
    private readonly HashSet<string> _deniedTags;
    private readonly HashSet<string> _deniedAttributes;
    private readonly HashSet<string> _alwaysAllowedAttributes;
    private readonly bool[] _isAllowedByNumber = new bool[HtmlTag.All.Count() + 1];
    private readonly StylePolicy _styles;
    private readonly UrlPolicy _urls;

    public SecurityPolicy(SecurityOptions options)
    {
        if (!Enum.IsDefined(options.Level))
            throw new ArgumentException($"Security:Level is {options.Level}. Set it to Strict, Safe or Trusted.");
        _options = options;
        _tags = AllowLists.Build(
            IsStrict ? AllowLists.StrictTags : $"{AllowLists.StrictTags} {AllowLists.SafeTags}",
            options.AllowedTags,
            options.DeniedTags);
        _attributes = AllowLists.Build(
            IsStrict ? AllowLists.StrictAttributes : $"{AllowLists.StrictAttributes} {AllowLists.SafeAttributes}",
            options.AllowedAttributes);
        _deniedTags = AllowLists.Build("", options.DeniedTags);
        _deniedAttributes = AllowLists.Build("", options.DeniedAttributes);
        _styles = new(options);
        _urls = new(options);

        foreach (var tag in HtmlTag.All) _isAllowedByNumber[tag.Number] = AllowsTag(tag.Name);
        _alwaysAllowedAttributes = _attributes.Where(name => AllowsAttribute(null, name, isListed: false)).ToHashSet();
    }

    public bool IsTrusted => _options.Level == SecurityLevel.Trusted;

    public bool IsStrict => _options.Level == SecurityLevel.Strict;

    public bool AllowsHandlers => _options.AllowEventHandlers && !IsStrict;

    public bool AllowsTag(string name) => IsTrusted ? !_deniedTags.Contains(name) && DomNames.IsValidTag(name) : _tags.Contains(name);

    /// <summary>Whether a tag of HTML's is allowed, whatever its attributes.</summary>
    public bool AllowsKnown(HtmlTag tag) => _isAllowedByNumber[tag.Number];

    /// <summary>Whether the name is in lower case, and allowed on any element.</summary>
    public bool AlwaysAllowsAttribute(string name) => _alwaysAllowedAttributes.Contains(name);

    public bool AllowsElement(ElementNode element) => AllowsKnown(element.Tag) || AllowsTag(element.Name)
        || (element.IsTrusted && DomNames.IsValidTag(element.Name))
        || (element.Name == "input"
            && !_deniedTags.Contains("input")
            && string.Equals(element.GetAttribute("type"), "checkbox", StringComparison.OrdinalIgnoreCase));

    /// <param name="owner">The element's name, or null for a component, which may put the attribute on any element.</param>
    /// <param name="name">The attribute's name in lower case.</param>
    /// <param name="isListed">Whether the options name the attribute for this element.</param>
    public bool AllowsAttribute(string? owner, string name, bool isListed)
    {
        if (!DomNames.IsValidAttribute(name) || name.StartsWith("data-md-", StringComparison.Ordinal) || _deniedAttributes.Contains(name))
            return false;
        if (name.StartsWith("on", StringComparison.Ordinal)) return AllowsHandlers;
        if (IsTrusted) return true;
        if (name is "srcdoc" or "formaction") return false;
        if (isListed
            || name.StartsWith("aria-", StringComparison.Ordinal)
            || (!IsStrict && name.StartsWith("data-", StringComparison.Ordinal)))
        {
            return true;
        }

        // A name on an image or a form replaces a member of the browser's document, such as createElement.
        return _attributes.Contains(name)
            && (name != "name" || owner is "a" or "details" || _options.AllowedAttributes.Contains(name, StringComparer.OrdinalIgnoreCase));
    }

    /// <summary>The value to use for an allowed attribute, or null to drop the attribute.</summary>
    /// <param name="owner">The name of the element or component.</param>
    /// <param name="name">The attribute's name in lower case.</param>
    /// <param name="value">The author's value.</param>
    /// <param name="refusal">Why some or all of the value was dropped.</param>
    public string? CheckValue(string owner, string name, string value, out (string Code, string Message)? refusal)
    {
        refusal = null;
        if (DomNames.AddressKind(name) is { } kind) return CheckAddress(owner, value, kind, name == "srcset", out refusal);
        if (name == "class") return CheckClasses(value, out refusal);
        if (name == "style" && !IsTrusted)
        {
            var kept = _styles.Filter(value, out var refused);
            if (refused is not null) refusal = (DiagnosticCodes.RefusedStyle, $"The style {Notice.Quote(refused)} is not allowed.");
            return kept.Length > 0 ? kept : null;
        }
        if (name == "id" && !IsStrict && DomNames.IsBlazorId(value))
        {
            refusal = (DiagnosticCodes.RefusedAttribute, $"The id {Notice.Quote(value)} belongs to Blazor.");
            return null;
        }
        return PrefixOwnIds(owner, name, value);
    }

    public string? CheckAddress(string owner, string value, UrlKind kind, bool isList, out (string Code, string Message)? refusal)
    {
        var (result, refused) = isList ? CheckSrcSet(owner, value)
            : _urls.Check(value, kind, owner) is { } url ? (url, null)
            : (null, value);
        refusal = refused is null ? null : (DiagnosticCodes.RefusedUrl, $"The address {Notice.Quote(refused)} is not allowed.");
        return result is null || kind != UrlKind.Link ? result : PrefixOwnIds(owner, "href", result);
    }

    /// <summary>Under Strict, prefixes an id, or a link to one.</summary>
    public string PrefixOwnIds(string owner, string name, string value) => !IsStrict ? value
        : DomNames.HoldsIds(owner, name) && !value.StartsWith(StrictIdPrefix, StringComparison.Ordinal)
            ? DomNames.PrefixIds(name, value, StrictIdPrefix)
        : DomNames.HoldsIds(owner, name) && name is not ("id" or "name")
            ? DomNames.PrefixIds(name, value.Replace(StrictIdPrefix, "", StringComparison.Ordinal), StrictIdPrefix)
        : name == "href" && value is ['#', _, ..] && !value.AsSpan(1).StartsWith(StrictIdPrefix) ? $"#{StrictIdPrefix}{value.AsSpan(1)}"
        : value;

    private static string? CheckClasses(string value, out (string Code, string Message)? refusal)
    {
        var classes = value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).ToList();
        refusal = classes.RemoveAll(name => name.StartsWith("md-", StringComparison.OrdinalIgnoreCase)) == 0 ? null
            : (DiagnosticCodes.RefusedAttribute, "Classes that start with 'md-' belong to the library.");
        return classes.Count > 0 ? string.Join(' ', classes) : null;
    }

    private (string? Kept, string? Refused) CheckSrcSet(string owner, string value)
    {
        string? refused = null;
        var kept = SrcSet.Map(value, url =>
        {
            var allowed = _urls.Check(url, UrlKind.Image, owner);
            if (allowed is null) refused ??= url;
            return allowed;
        });
        return kept.Length > 0 ? (kept, refused) : (null, refused ?? value);
    }
}
