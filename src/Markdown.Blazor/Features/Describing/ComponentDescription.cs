using System.ComponentModel;
using System.Reflection;
using System.Text.Json.Serialization;
using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Features.Describing;

/// <summary>What an author may write for one registration.</summary>
internal sealed class ComponentDescription
{
    private readonly Registration _registration;

    public ComponentDescription(Registration registration, JsonSerializerContext? json)
    {
        _registration = registration;
        var options = registration.Options;
        Summary = options.Description ?? registration.Schema?.Type.GetCustomAttribute<DescriptionAttribute>()?.Description;
        RequiredForm = options.Rules.OfType<CallRule.NeedsForm>().FirstOrDefault()?.Form;

        // Only a directive has a label. In the other forms its parameter is an attribute or a fragment like any other.
        if (options.Label is { Parameter: { } target } && RequiredForm is not (CallForm.Tag or CallForm.Shortcode))
            Label = Describe(target, registration.Schema?.Find(target));

        foreach (var parameter in registration.Schema?.Parameters ?? [])
        {
            if (!registration.MaySet(parameter)
                || parameter.Name == Label?.Name
                || IsFilledByAsset(parameter)
                || SpellingOf(parameter) is not { } name)
            {
                continue;
            }
            if (parameter.Name == ComponentSchema.ChildContent && parameter.Kind == ParameterKind.Fragment)
                Children = Describe(name, parameter);
            else if (parameter.Kind == ParameterKind.Fragment)
                (HoldsBlocks && !IsRequiredByRule(name) ? Fragments : Attributes).Add(Describe(name, parameter));
            else if (ValueSchema.IsReadable(parameter, json)) Attributes.Add(Describe(name, parameter));
        }

        AddUndeclaredAttributes();
        if (registration.TakesChildren) Children ??= Describe(ComponentSchema.ChildContent, null);

        // The brackets of these two forms are all the content that they have.
        if (!HoldsBlocks && Label is not null) Children = null;
    }

    public string Name => _registration.Name;

    public string? Summary { get; }

    public CallForm? RequiredForm { get; }

    public PartDescription? Label { get; }

    public PartDescription? Children { get; }

    public List<PartDescription> Attributes { get; } = [];

    public List<PartDescription> Fragments { get; } = [];

    public bool TakesOtherAttributes => TakesUnmatched && _registration.Options.Allowed is null;

    public bool HoldsBlocks => RequiredForm is not (CallForm.Text or CallForm.Leaf);

    private bool TakesUnmatched => _registration.Schema is not { Unmatched: null };

    public bool Accepts(ComponentNode call) =>
        _registration.Options.Rules.TrueForAll(rule => rule.Check(call, _registration.Options) is null);

    /// <summary>Adds the names that only the registration mentions.</summary>
    private void AddUndeclaredAttributes()
    {
        var options = _registration.Options;
        var names = options.Assets.Select(asset => asset.Attribute);
        if (TakesUnmatched)
        {
            names = names.Concat(options.Renames.Keys)
                .Concat(options.Rules.OfType<CallRule.NeedsAttribute>().Select(rule => rule.Attribute))
                .Concat(options.Allowed ?? []);
        }

        foreach (var name in names.DistinctBy(options.NameFor, ComponentName.Comparer))
        {
            var target = options.NameFor(name);
            if (_registration.FindParameter(name) is not null
                || !options.Allows(target)
                || options.Fixed.ContainsKey(target)
                || target == Label?.Name)
            {
                continue;
            }
            var filled = options.Assets.Find(asset => asset.Attribute == name)?.Into is { } into ? _registration.Schema?.Find(into) : null;
            Attributes.Add(Describe(name, filled) with { Parameter = null });
        }
    }

    private PartDescription Describe(string name, ParameterSchema? parameter) => new(name, parameter)
    {
        Summary = parameter?.Property.GetCustomAttribute<DescriptionAttribute>()?.Description,
        IsRequired = parameter?.IsRequired == true || IsRequiredByRule(name),
        IsAddress = parameter?.Address is not null || _registration.Options.IsAsset(name),
    };

    private bool IsRequiredByRule(string name) => _registration.Options.Rules.OfType<CallRule.NeedsAttribute>()
        .Any(rule => ComponentName.Comparer.Equals(_registration.Options.NameFor(rule.Attribute), _registration.Options.NameFor(name)));

    private bool IsFilledByAsset(ParameterSchema parameter) =>
        _registration.Options.Assets.Exists(asset =>
            asset.Into == parameter.Name && _registration.FindParameter(asset.Attribute) != parameter);

    /// <summary>The name that reaches a parameter. There is none if a rename has given its own name to another.</summary>
    private string? SpellingOf(ParameterSchema parameter) =>
        _registration.Options.Renames.Keys.Append(parameter.Name).FirstOrDefault(name => _registration.FindParameter(name) == parameter);
}
