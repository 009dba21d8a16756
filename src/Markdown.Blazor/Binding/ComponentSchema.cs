using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;
using Microsoft.Extensions.DependencyInjection;

namespace MarkdownBlazor.Binding;

/// <summary>What a component's own type says about how it may be called.</summary>
internal sealed class ComponentSchema
{
    public const string ChildContent = nameof(ChildContent);

    /// <summary>It is known by name, since its package is no dependency.</summary>
    private const string AuthorizeViewBase = "Microsoft.AspNetCore.Components.Authorization.AuthorizeViewCore";

    /// <summary>.NET 8 lacks the type.</summary>
    private const string PersistentState = "Microsoft.AspNetCore.Components.PersistentStateAttribute";

    private static readonly ConditionalWeakTable<Type, ComponentSchema> Cache = [];

    private readonly Dictionary<string, ParameterSchema> _parameters = new(ComponentName.Comparer);
    private readonly List<Type> _services = [];
    private readonly ConcurrentDictionary<(string, UrlKind), ComponentSchema> _variants = [];

    private ComponentSchema([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] Type type)
    {
        Type = type;
        DeclaredRenderMode = type.GetCustomAttribute<RenderModeAttribute>()?.Mode;
        if (type.GetConstructors() is [var constructor])
        {
            _services.AddRange(constructor.GetParameters()
                .Where(argument => !argument.IsOptional && !argument.IsDefined(typeof(FromKeyedServicesAttribute)))
                .Select(argument => argument.ParameterType));
        }
        for (var level = type; level is not null; level = level.BaseType)
        {
            IsAuthorizeView |= level.FullName == AuthorizeViewBase;
            foreach (var property in level.GetProperties(
                BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic | BindingFlags.DeclaredOnly))
            {
                var parameter = property.GetCustomAttribute<ParameterAttribute>();
                var isCascading = property.IsDefined(typeof(CascadingParameterAttributeBase));
                PersistsState |= isCascading && property.CustomAttributes.Any(used => used.AttributeType.FullName == PersistentState);
                ReadsContext |= isCascading && property.PropertyType == typeof(ComponentContext);
                if (property.GetCustomAttribute<InjectAttribute>() is { Key: null }) _services.Add(property.PropertyType);
                if (parameter is { CaptureUnmatchedValues: true }) Unmatched ??= property.Name;
                else if (parameter is not null || (isCascading && property.SetMethod is { IsPublic: true }))
                    _parameters.TryAdd(property.Name, new(property, isCascading));
            }
        }
        HasCallbacks = Parameters.Any(parameter => parameter.IsCallback);
    }

    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)]
    public Type Type { get; }

    public IEnumerable<ParameterSchema> Parameters => _parameters.Values;

    /// <summary>The name of the <c>CaptureUnmatchedValues</c> parameter.</summary>
    public string? Unmatched { get; }

    public bool ReadsContext { get; }

    public bool HasCallbacks { get; }

    public bool PersistsState { get; }

    public bool IsAuthorizeView { get; }

    public IComponentRenderMode? DeclaredRenderMode { get; }

    public static ComponentSchema Of([DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)] Type type)
    {
        if (!Cache.TryGetValue(type, out var schema) && !Cache.TryAdd(type, schema = new(type))) return Of(type);
        return schema;
    }

    public ParameterSchema? Find(string name) => _parameters.GetValueOrDefault(name);

    /// <summary>
    /// This schema with one more parameter that holds an address. Equal registrations get the same instance, and so compare equal.
    /// </summary>
    public ComponentSchema WithAddress(string parameter, UrlKind kind) => _variants.GetOrAdd((parameter, kind), _ =>
    {
        var variant = new ComponentSchema(Type);
        foreach (var (name, own) in _parameters) variant._parameters[name] = name == parameter ? own.AsAddress(kind) : own;
        return variant;
    });

    /// <summary>The first injected service that the app lacks. Blazor would throw for it where no error boundary can catch.</summary>
    public Type? FindMissingService(Func<Type, bool> isRegistered) => _services.Find(service => !isRegistered(service));

    /// <summary>
    /// The value that a parameter has in a new instance. Blazor keeps the last value of a parameter that is no longer passed.
    /// </summary>
    public object? InitialValue(string name)
    {
        if (name == Unmatched) return new Dictionary<string, object>();
        if (Find(name) is not { Kind: not ParameterKind.Fragment } parameter || Type.GetConstructor(Type.EmptyTypes) is not { } constructor)
            return null;
        return parameter.Property.GetValue(constructor.Invoke(null));
    }
}
