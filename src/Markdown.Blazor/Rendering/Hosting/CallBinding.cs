using MarkdownBlazor.Binding;
using MarkdownBlazor.Checking;
using MarkdownBlazor.Security;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>Turns one version of a call into the values that its component gets.</summary>
internal sealed class CallBinding
{
    private readonly Call _call;
    private readonly RenderScope _scope;
    private readonly ComponentHost _host;
    private readonly List<NodeAttribute> _attributes = [];
    private readonly Dictionary<string, object?> _derived = [];
    private readonly CallContent _content;
    private readonly ImmutableArray<NodeAttribute> _given;

    public CallBinding(Call call, RenderScope scope, ComponentHost host)
    {
        (_call, _scope, _host, _content) = (call, scope, host, new(call.Node, call.Registration, call.Caption));
        _given = SwappedCall.CheckedAttributes(call, scope);
        foreach (var attribute in _given.Concat(CodeMeta()))
            _attributes.Add(Options.IsAsset(attribute.Name) ? attribute : attribute with { Value = Adapt(attribute) });
        foreach (var rule in Options.Assets) ResolveAsset(rule);
    }

    private ComponentOptions Options => _call.Registration.Options;

    /// <summary>The attributes as text, with a label or caption that the registration sends to one.</summary>
    public Dictionary<string, string> Attributes()
    {
        var attributes = new Dictionary<string, string>(ComponentName.Comparer);
        foreach (var (name, value) in _attributes) attributes[Options.NameFor(name)] = value;
        foreach (var part in _content.Parts.Where(part =>
            part.Parameter == Options.Label?.Parameter || part.Parameter == Options.Caption?.Parameter))
        {
            if (AllowedText(part) is { } text) attributes[part.Parameter] = text;
        }
        foreach (var (name, value) in _derived.Concat(Options.Fixed))
        {
            if (value is string text) attributes[name] = text;
        }
        return attributes;
    }

    public RenderFragment Children() =>
        _host.Fragment(
            ComponentSchema.ChildContent,
            _content.Parts.Find(part => part.Parameter == ComponentSchema.ChildContent)?.Nodes ?? []);

    public Dictionary<string, object?> Parameters()
    {
        var (registration, values) = (_call.Registration, new Dictionary<string, object?>());
        Dictionary<string, object>? unmatched = null;
        foreach (var attribute in _attributes)
        {
            var name = Options.NameFor(attribute.Name);
            if (registration.FindParameter(attribute.Name) is not { } parameter)
            {
                if (!attribute.IsParameter && (attribute.IsTrusted || Options.Allows(name))) (unmatched ??= [])[name] = attribute.Value;
            }
            else if (!registration.MaySet(parameter)) continue;
            else if (parameter.Kind == ParameterKind.Fragment)
                values[parameter.Name] = parameter.Holding(builder => builder.AddContent(0, attribute.Value));
            else if (ValueConverter.TryConvert(attribute.Value, parameter, _scope.Components.JsonContext, out var value))
                values[parameter.Name] = value;
        }

        foreach (var part in _content.Parts)
        {
            if (registration.Schema!.Find(part.Parameter) is { } parameter && ValueOf(part, parameter) is { } value)
                values[parameter.Name] = value;
        }
        foreach (var (name, value) in _derived.Concat(Options.Fixed))
        {
            if (registration.Schema!.Find(name) is { } parameter) values[parameter.Name] = value;
            else if (value is not null) (unmatched ??= [])[name] = value;
        }
        if (unmatched is not null && registration.Schema!.Unmatched is { } capture) values[capture] = unmatched;
        return values;
    }

    private string Adapt(NodeAttribute attribute)
    {
        var (name, parameter) = (Options.NameFor(attribute.Name).ToLowerInvariant(), _call.Registration.FindParameter(attribute.Name));
        if (parameter is { Address: { } kind, ItemType: null } && DomNames.AddressKind(name) is null)
            name = kind == UrlKind.Link ? "href" : name.EndsWith("srcset", StringComparison.Ordinal) ? "srcset" : "src";

        // A declared parameter is the component's to use: a video's Id is no id on the page.
        else if (parameter is not null && _call.Node is ComponentNode && (parameter.Address is null || parameter.ItemType is not null))
            return attribute.Value;
        return _scope.Addresses.Map(_call.Node.Name, attribute with { Name = name });
    }

    private List<NodeAttribute> CodeMeta()
    {
        var meta = new List<NodeAttribute>();
        if (_call.Node is not ElementNode { Construct: Construct.CodeBlock or Construct.InlineCode } code) return meta;
        if (_call.Registration.FindParameter(FenceMeta.Code) is not null)
            meta.Add(new(FenceMeta.Code, NodeText.Of(((ParentNode)FoldNode.Expand(code)).Children)));

        var filter = new AttributeFilter(_scope.Processor.Policy, code, _call.Registration, null);
        foreach (var attribute in FenceMeta.For(code, _call.Registration))
        {
            if (filter.Check(attribute) is { } allowed) meta.Add(allowed);
        }
        return meta;
    }

    private void ResolveAsset(AssetRule rule)
    {
        var index = _attributes.FindIndex(attribute =>
            ComponentName.Comparer.Equals(Options.NameFor(attribute.Name), Options.NameFor(rule.Attribute)));
        if (index < 0) return;
        var written = new Dictionary<string, string>(ComponentName.Comparer);
        foreach (var (name, value) in _given) written[name] = value;

        var asset = new Asset(written.GetValueOrDefault(_attributes[index].Name, _attributes[index].Value), _host.ResolveAsset, written);
        if (rule.Into is null) _attributes[index] = _attributes[index] with { Value = asset.Url };
        else
        {
            _derived[rule.Into] = _call.Registration.Schema?.Find(rule.Into) is { } into
                && ValueConverter.TryConvert(asset.Url, into, null, out var url)
                ? url
                : asset.Url;
        }
        foreach (var (name, value) in rule.Derive?.Invoke(asset) ?? ImmutableDictionary<string, object?>.Empty) _derived[name] = value;
    }

    private object? ValueOf(ContentPart part, ParameterSchema parameter)
    {
        if (parameter.Kind == ParameterKind.Fragment) return parameter.Holding(_host.Fragment(parameter.Name, part.Nodes));
        if (parameter.Type == typeof(MarkupString)) return MarkupOf(part);
        if (parameter.Kind != ParameterKind.Value || AllowedText(part) is not { } text) return null;
        return ValueConverter.TryConvert(text, parameter, _scope.Components.JsonContext, out var value) ? value : null;
    }

    /// <summary>A label is an author's text, so it passes the policy as an attribute for its parameter would.</summary>
    private string? AllowedText(ContentPart part)
    {
        var (policy, text) = (_scope.Processor.Policy, TextOf(part));
        if (ContentChecker.Judge(part, text, _call.Node, _call.Registration, policy) is not null) return null;
        var filter = new AttributeFilter(policy, new ComponentNode(_call.Node.Name), _call.Registration, null);
        return filter.CheckByName(new(part.Parameter, text))?.Value;
    }

    private MarkupString MarkupOf(ContentPart part) =>
        new(new HtmlWriter(_scope.Options, _scope.Addresses.Map) { MarksElements = true }.Write(part.Nodes));

    private string TextOf(ContentPart part) => part.Format switch
    {
        ContentFormat.Html => new HtmlWriter(_scope.Options, _scope.Addresses.Map).Write(part.Nodes),
        ContentFormat.Markdown when part.AsTyped(_scope.GetSource, _scope.Components) is { Length: > 0 } typed => typed,
        _ => NodeText.Of(part.Nodes, withAlt: true),
    };
}
