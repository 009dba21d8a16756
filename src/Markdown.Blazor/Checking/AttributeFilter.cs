using System.Text.Json;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Checking;

/// <summary>Applies the policy to the attributes of one element or call.</summary>
internal struct AttributeFilter(SecurityPolicy policy, ParentNode owner, Registration? registration, PluginContext? context)
{
    /// <summary>Whether any attribute, or part of one, has been dropped.</summary>
    public bool HasRefused { get; private set; }

    /// <param name="keepCase">Whether names are case-sensitive, as in SVG.</param>
    public ImmutableArray<NodeAttribute> Apply(bool keepCase = false)
    {
        var attributes = owner.Attributes;
        List<NodeAttribute>? kept = null;
        for (var i = 0; i < attributes.Length; i++)
        {
            var isUsual = registration is null && policy.AlwaysAllowsAttribute(attributes[i].Name);
            var result = isUsual ? CheckValue(attributes[i]) : Check(attributes[i], keepCase);
            if (kept is null && result == attributes[i] && !HasEarlierTwin(attributes, i)) continue;
            kept ??= [.. attributes.AsSpan(0, i)];
            if (result is { } attribute) Join(kept, attribute);
        }
        return kept is null ? attributes : [.. kept];
    }

    /// <summary>Checks an attribute that the renderer derives after the tree's own have passed.</summary>
    public NodeAttribute? Check(NodeAttribute attribute, bool keepCase = false)
    {
        // These reach the app's state and handlers, and neither the component nor the page.
        if (owner is ComponentNode && registration is not null && Wiring.KindOf(attribute, registration) != WireKind.None) return attribute;

        var kept = CheckByName(attribute, keepCase);
        if (kept is not { IsTrusted: false } passed || !ReachesRegistration(passed)) return kept;

        var refusal = new ValueJudge(policy, owner, registration!).Judge(passed.Name, passed.Value);
        Report(refusal);
        return refusal is null ? kept : null;
    }

    /// <summary>Applies the rules that follow from the attribute's name, and leaves the rest to a <see cref="ValueJudge"/>.</summary>
    public NodeAttribute? CheckByName(NodeAttribute attribute, bool keepCase = false)
    {
        var name = attribute.Name.ToLowerInvariant();
        if (attribute.IsTrusted)
        {
            return DomNames.IsValidAttribute(name)
                ? attribute with { Value = policy.PrefixOwnIds(owner.Name, name, attribute.Value) }
                : null;
        }

        // A function looks attributes up without their hyphens, so to it "h-ref" is "href".
        if (registration is { Schema: null }
            && ComponentName.Unhyphenate(name) is var joined
            && joined != name
            && DomNames.ActsOnPage(joined))
        {
            (attribute, name) = (attribute with { Name = joined }, joined);
        }

        var parameter = registration?.FindParameter(attribute.Name);
        var isForRegistration = parameter is not null || registration?.Options.IsAsset(attribute.Name) == true
            || (registration is { Schema: null } && IsForFunction(name));
        if (owner is ComponentNode && isForRegistration) return CheckParameter(attribute, parameter);
        if (policy.AllowsAttribute(owner is ElementNode ? owner.Name : null, name, attribute.IsListed))
        {
            var value = policy.CheckValue(owner.Name, name, attribute.Value, out var refusal);
            Report(refusal);
            if (value is null) return null;
            var html = attribute with { Name = keepCase || name == attribute.Name ? attribute.Name : name, Value = value };
            return isForRegistration && DomNames.AddressKind(name) is null && AddressKindOf(html, parameter) is not null
                ? CheckParameter(html, parameter)
                : html;
        }
        if (isForRegistration) return CheckParameter(attribute with { IsParameter = true }, parameter);
        var known = registration?.Schema?.Parameters.Select(candidate => candidate.Name) ?? [];
        Report((
            DiagnosticCodes.RefusedAttribute,
            $"The attribute {Notice.Quote(attribute.Name)} is not allowed on "
            + $"'{owner.Name}'.{ComponentName.Suggest(attribute.Name, known)}"));
        return null;
    }

    private NodeAttribute? CheckValue(NodeAttribute attribute)
    {
        if (attribute.IsTrusted) return attribute with { Value = policy.PrefixOwnIds(owner.Name, attribute.Name, attribute.Value) };
        var value = policy.CheckValue(owner.Name, attribute.Name, attribute.Value, out var refusal);
        Report(refusal);
        return value is null ? null : attribute with { Value = value };
    }

    /// <summary>An unmatched attribute is an attribute like any on the page, whatever its text.</summary>
    private bool ReachesRegistration(NodeAttribute attribute) =>
        registration is { Schema: null } || registration?.FindParameter(attribute.Name) is not null;

    /// <summary>
    /// A function takes any name. One that overrides an element may copy them all onto it, so HTML's own stay with the policy.
    /// </summary>
    private bool IsForFunction(string name) =>
        !name.StartsWith("on", StringComparison.Ordinal)
        && DomNames.IsValidAttribute(name)
        && !(owner is ElementNode && DomNames.ActsOnPage(name));

    private static bool HasEarlierTwin(ImmutableArray<NodeAttribute> attributes, int index)
    {
        for (var i = 0; i < index; i++)
        {
            if (attributes[i].Is(attributes[index].Name)) return true;
        }
        return false;
    }

    private static void Join(List<NodeAttribute> kept, NodeAttribute attribute)
    {
        var at = kept.FindIndex(other => other.Is(attribute.Name));
        if (at < 0) kept.Add(attribute);
        else if (!attribute.Is("class")) kept[at] = attribute;
        else
        {
            kept[at] = new("class", string.Join(' ', $"{kept[at].Value} {attribute.Value}".Split(' ').Distinct()))
            {
                IsTrusted = kept[at].IsTrusted && attribute.IsTrusted,
            };
        }
    }

    private UrlKind? AddressKindOf(NodeAttribute attribute, ParameterSchema? parameter) =>
        registration!.Options.IsAsset(attribute.Name) ? UrlKind.Image
        : parameter is not null ? parameter.Address
        : ParameterSchema.AddressKindOf(ComponentName.Unhyphenate(registration.Options.NameFor(attribute.Name)), typeof(string));

    /// <summary>A declared parameter is the component's to use, unless its name says that it reaches the page as it is.</summary>
    private NodeAttribute? CheckParameter(NodeAttribute attribute, ParameterSchema? parameter)
    {
        var name = ComponentName.Unhyphenate(parameter?.Name ?? registration!.Options.NameFor(attribute.Name)).ToLowerInvariant();
        (string, string)? refusal = null;
        string? value = attribute.Value;
        if (AddressKindOf(attribute, parameter) is { } kind)
        {
            var isSrcSet = name.EndsWith("srcset", StringComparison.Ordinal);
            value = parameter?.ItemType is null
                ? policy.CheckAddress(owner.Name, value, kind, isSrcSet, out refusal)
                : CheckAddresses(value, kind, isSrcSet, out refusal);
        }
        else if (parameter?.IsText != false && PageAttributeFor(name, value) is { } pageAttribute)
        {
            if (policy.AllowsAttribute(null, pageAttribute, isListed: false))
                value = policy.CheckValue(owner.Name, pageAttribute, value, out refusal);
            else
            {
                (value, refusal) = (
                    null,
                    (DiagnosticCodes.RefusedAttribute, $"The attribute {Notice.Quote(attribute.Name)} is not allowed on '{owner.Name}'."));
            }
        }
        Report(refusal);
        return value is null ? null : attribute with { Value = value };
    }

    private static string? PageAttributeFor(string parameter, string value) =>
        parameter == "style" || (parameter.EndsWith("style", StringComparison.Ordinal) && value.Contains(':')) ? "style"
        : parameter is "class" or "cssclass" or "classname" ? "class"
        : parameter is "srcdoc" ? parameter
        : parameter == "id" && DomNames.IsBlazorId(value) ? "id" : null;

    private string? CheckAddresses(string list, UrlKind kind, bool isSrcSet, out (string, string)? refusal)
    {
        refusal = null;
        var kept = new List<string>();
        if (ValueConverter.Unwrap(list.Trim()) is ['[', ..] json) list = json;
        if (ValueConverter.SplitList(list) is not { } items) return list;
        foreach (var item in items)
        {
            if (policy.CheckAddress(owner.Name, item, kind, isSrcSet, out var refused) is { } url) kept.Add(url);
            refusal ??= refused;
        }
        return kept.SequenceEqual(items) ? list : $"[{string.Join(',', kept.Select(url => $"\"{JsonEncodedText.Encode(url)}\""))}]";
    }

    private void Report((string Code, string Message)? refusal)
    {
        if (refusal is not var (code, message)) return;
        HasRefused = true;
        context?.Report(owner.Span, code, message);
    }
}
