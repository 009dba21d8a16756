using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Binding;

/// <summary>One entry of a <see cref="ComponentMap"/>: a component type or a function, with its settings.</summary>
internal sealed class Registration
{
    public Registration(
        string name, ComponentSchema? schema, Func<ComponentContext, RenderFragment>? function, Action<ComponentOptions>? configure)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        (Name, Function, Options) = (name, function, new ComponentOptions(schema));
        configure?.Invoke(Options);
    }

    public string Name { get; }

    public ComponentSchema? Schema => Options.Schema;

    public Func<ComponentContext, RenderFragment>? Function { get; }

    public ComponentOptions Options { get; }

    public IComponentRenderMode? RenderMode => Options.RenderMode ?? Schema?.DeclaredRenderMode;

    /// <summary>Whether children reach the component, as a parameter or through its context.</summary>
    public bool TakesChildren => Schema is null || Schema.ReadsContext || FindFragment(ComponentSchema.ChildContent) is not null;

    /// <summary>The parameter that an attribute stands for, after renaming.</summary>
    public ParameterSchema? FindParameter(string attribute) => Schema?.Find(Options.NameFor(attribute));

    public ParameterSchema? FindFragment(string name) =>
        FindParameter(name) is { Kind: ParameterKind.Fragment } parameter && MaySet(parameter) ? parameter : null;

    public bool MaySet(ParameterSchema parameter) => parameter.Kind != ParameterKind.CodeOnly && !Options.Fixed.ContainsKey(parameter.Name)
        && (parameter.Name == ComponentSchema.ChildContent || Options.Allows(parameter.Name));

    public bool ParsesLike(Registration other) => Name == other.Name && Schema == other.Schema && Options.ParsesLike(other.Options);

    public bool SameAs(Registration other) => ParsesLike(other) && Function == other.Function && Options.RendersLike(other.Options);
}
