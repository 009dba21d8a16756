using System.Buffers;
using MarkdownBlazor.Security;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Writing.Json;

/// <summary>
/// Anyone can write <c>"trusted": true</c>. A claim stands only for markup that the library makes and that can do no harm,
/// or that the policy would keep anyway. Everything else goes to the policy as an author's text.
/// </summary>
internal sealed class StoredTrust(MarkdownProcessor processor)
{
    /// <summary>More than a parsed node can have. The policy compares each attribute with those before it.</summary>
    private const int MostAttributes = 256;

    private static readonly SearchValues<char> Base64 = SearchValues.Create(Characters.AsciiAlphanumerics + "+/=");

    private readonly MarkdownOptions _options = processor.Options;

    public ParentNode Verify(ParentNode node)
    {
        if (node is not ElementNode element)
        {
            return node with
            {
                Attributes =
                    [.. node.Attributes.Take(MostAttributes).Select(attribute => new NodeAttribute(attribute.Name, attribute.Value))],
            };
        }
        if (IsEncryptedBlock(element)) return element;
        return element with
        {
            Construct = element.Construct == Construct.Encrypted ? Construct.RawHtml : element.Construct,
            IsTrusted = element.IsTrusted && (IsOwnElement(element) || processor.Policy.AllowsTag(element.Name)),
            Attributes = [.. element.Attributes.Take(MostAttributes).SelectMany(attribute => Verify(element, attribute))],
        };
    }

    /// <summary>No browser runs a script of this type, and base64 cannot end the element.</summary>
    private static bool IsEncryptedBlock(ElementNode element) => element is
    {
        Name: "script", Construct: Construct.Encrypted, Children: [] or [TextNode],
        Attributes: [{ Name: "type", Value: "application/base64", IsParameter: false, IsTrusted: true }, { Name: "integrity" }],
    } && !element.Children.GetText().AsSpan().ContainsAnyExcept(Base64);

    private bool IsOwnElement(ElementNode element) => element is { Name: "section", Construct: Construct.Footnotes }
        || (element.Name.Contains('-', StringComparison.Ordinal)
            && element.Name.Equals(_options.CustomComponent.TagName, StringComparison.OrdinalIgnoreCase)
            && element is { Children.IsEmpty: true, Attributes: [{ Name: "data-unknown-component" }] });

    private IEnumerable<NodeAttribute> Verify(ElementNode owner, NodeAttribute attribute)
    {
        var isListed = attribute.IsListed && _options.Attributes.Scope >= AttributeScope.Extended
            && _options.Attributes.Extend.Values.Any(names => names.Contains(attribute.Name, StringComparer.OrdinalIgnoreCase));
        attribute = attribute with { IsListed = isListed };
        if (attribute.Name == "class" && (attribute.IsTrusted || attribute.Value.Contains("md-", StringComparison.Ordinal)))
            return SplitClasses(owner, attribute);
        return [attribute with { IsTrusted = attribute.IsTrusted && (IsOwnAttribute(owner, attribute) || PassesAnyway(owner, attribute)) }];
    }

    /// <summary>The policy has joined the library's classes with the author's, and would now refuse the library's.</summary>
    private IEnumerable<NodeAttribute> SplitClasses(ElementNode owner, NodeAttribute attribute) =>
        from name in attribute.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)
        group name by IsOwnClass(owner, name) into names
        let part = attribute with { Value = string.Join(' ', names) }
        select part with { IsTrusted = names.Key || (attribute.IsTrusted && PassesAnyway(owner, part)) };

    private bool IsOwnClass(ElementNode owner, string name) => name.StartsWith("md-", StringComparison.Ordinal)
        || (owner.Name == "code" && name.StartsWith(CodeInfo.ClassPrefix, StringComparison.Ordinal))
        || (owner.Construct == Construct.Admonition && AdmonitionOptions.Types.Contains(name))
        || (owner.Construct == Construct.Wrapper
            && _options.HeadingLines.ClassName?.Split(' ').Any(pattern => Fills(pattern, name)) == true);

    private bool IsOwnAttribute(ElementNode owner, NodeAttribute attribute) => (attribute.Name, attribute.Value) switch
    {
        ("tabindex", "0") or ("loading", "lazy") or ("target", "_blank") or ("role", "doc-noteref" or "doc-backlink" or "doc-endnotes") =>
            true,
        ("aria-label" or "data-unknown-component", _) => true,
        ("data-md-line", var line) => line.All(char.IsAsciiDigit),
        ("id", var id) => !DomNames.IsBlazorId(id),
        ("href", var href) =>
            owner.Name == "a"
            && (href.StartsWith('#') || (_options.HeadingLines.Enabled == true && Fills(_options.HeadingLines.UrlPattern, href))),
        _ => false,
    };

    /// <summary>An override takes attributes as parameters, for which the policy has further rules.</summary>
    private bool PassesAnyway(ElementNode owner, NodeAttribute attribute) =>
        processor.Components.FindOverride(owner) is null && attribute.Name.ToLowerInvariant() is var name
        && processor.Policy.AllowsAttribute(owner.Name, name, attribute.IsListed)
        && processor.Policy.CheckValue(owner.Name, name, attribute.Value, out _) == attribute.Value;

    /// <summary>Whether the text is the app's pattern with a number for each of its <c>{placeholders}</c>.</summary>
    private static bool Fills(ReadOnlySpan<char> pattern, ReadOnlySpan<char> text)
    {
        while (pattern.IndexOf('{') is >= 0 and var open && pattern[open..].IndexOf('}') is > 0 and var length)
        {
            if (!text.StartsWith(pattern[..open])) return false;
            text = text[open..].TrimStart("0123456789");
            pattern = pattern[(open + length + 1)..];
        }
        return text.SequenceEqual(pattern);
    }
}
