using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Writing.Json;

/// <summary>
/// Anyone can write <c>"trusted": true</c>. A claim stands only for markup that can do no harm and that the core or a plugin knows as its
/// own, or that the policy would keep anyway. Everything else goes to the policy as an author's text.
/// </summary>
internal sealed class StoredTrust(MarkdownProcessor processor, MarkdownStorage storage)
{
    /// <summary>More than a parsed node can have. The policy compares each attribute with those before it.</summary>
    private const int MostAttributes = 256;

    /// <summary>With the raw text elements, what can run script, load a document, submit a form or set another's attributes.</summary>
    private static readonly HashSet<string> ActiveTags =
        AllowLists.Build("animate animatemotion animatetransform applet base embed form link meta noscript object set template use");

    private static readonly HashSet<string> ActiveAttributes =
        AllowLists.Build("form formmethod formtarget http-equiv imagesrcset is srcdoc style");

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
        if (storage.IsEncryptedBlock?.Invoke(element) == true) return element;
        return element with
        {
            Construct = element.Construct == Construct.Encrypted ? Construct.RawHtml : element.Construct,
            IsTrusted = element.IsTrusted && (IsOwnElement(element) || processor.Policy.AllowsTag(element.Name)),
            Attributes = [.. element.Attributes.Take(MostAttributes).SelectMany(attribute => Verify(element, attribute))],
        };
    }

    private static bool IsActiveTag(string name) => HtmlTag.Named(name).Has(TagTraits.RawText) || ActiveTags.Contains(name);

    private static bool IsActiveAttribute(string name) =>
        name.StartsWith("on", StringComparison.Ordinal) || ActiveAttributes.Contains(name) || DomNames.AddressKind(name) is not null;

    private bool IsOwnElement(ElementNode element) => !IsActiveTag(element.Name.ToLowerInvariant()) && storage.Trusts(element);

    private IEnumerable<NodeAttribute> Verify(ElementNode owner, NodeAttribute attribute)
    {
        var isListed = attribute.IsListed && storage.IsListed?.Invoke(attribute.Name) == true;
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
        || storage.Trusts(owner, NodeAttribute.Trusted("class", name));

    /// <summary>Labels, ids and links within the page are inert whichever plugin made them.</summary>
    private bool IsOwnAttribute(ElementNode owner, NodeAttribute attribute) => attribute.Name switch
    {
        "aria-label" => true,
        "href" => owner.Name == "a" && (attribute.Value.StartsWith('#') || storage.IsOwnAddress?.Invoke(attribute.Value) == true),
        _ when attribute.Is("id") => attribute.Name == "id" && !DomNames.IsBlazorId(attribute.Value),
        _ => !IsActiveAttribute(attribute.Name.ToLowerInvariant()) && storage.Trusts(owner, attribute),
    };

    /// <summary>An override takes attributes as parameters, for which the policy has further rules.</summary>
    private bool PassesAnyway(ElementNode owner, NodeAttribute attribute) =>
        processor.Components.FindOverride(owner) is null && attribute.Name.ToLowerInvariant() is var name
        && processor.Policy.AllowsAttribute(owner.Name, name, attribute.IsListed)
        && processor.Policy.CheckValue(owner.Name, name, attribute.Value, out _) == attribute.Value;
}
