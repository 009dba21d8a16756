using System.Collections;
using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>
/// A generated JSON context sets every <c>init</c> property, to zero or null if its key is absent. This gives those back the values
/// of their initializers, which it takes from a second instance.
/// </summary>
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "The generated context uses the same members, which keeps them.")]
internal static class FrontMatterDefaults
{
    /// <summary>Walks an instance together with the plain value that it was read from. A struct is changed in its box.</summary>
    public static void Restore(object? instance, object? given, JsonSerializerOptions options)
    {
        if (instance is IList list && given is IReadOnlyList<object?> items && list.Count == items.Count)
        {
            for (var i = 0; i < items.Count; i++)
            {
                var item = list[i];
                Restore(item, items[i], options);
                if (item is ValueType && !list.IsReadOnly) list[i] = item;
            }
        }
        else if (instance is IDictionary dictionary && given is IReadOnlyDictionary<string, object?> byKey)
        {
            foreach (var (key, value) in byKey)
            {
                if (dictionary[key] is not { } item) continue;
                Restore(item, value, options);
                if (item is ValueType && !dictionary.IsReadOnly) dictionary[key] = item;
            }
        }
        else if (instance is not null && given is IReadOnlyDictionary<string, object?> map) RestoreObject(instance, map, options);
    }

    private static void RestoreObject(object instance, IReadOnlyDictionary<string, object?> given, JsonSerializerOptions options)
    {
        if (!options.TryGetTypeInfo(instance.GetType(), out var type) || type.Kind != JsonTypeInfoKind.Object) return;
        var members = instance.GetType().GetProperties();
        object? fresh = null;
        foreach (var property in type.Properties)
        {
            var member = Array.Find(members, candidate => NameOf(candidate, options) == property.Name);
            if (member?.GetMethod is null || property.IsExtensionData || property.Get is null) continue;
            if (given.TryGetValue(property.Name, out var value))
            {
                if (property.CustomConverter is not null || value is not ICollection) continue;
                var inner = member.GetValue(instance);
                Restore(inner, value, options);
                if (inner is ValueType && member.CanWrite) member.SetValue(instance, inner);
            }
            else if (IsInitOnly(member))
            {
                fresh ??= Construct(instance, members);
                if (fresh is not null) member.SetValue(instance, member.GetValue(fresh));
            }
        }
    }

    private static string NameOf(PropertyInfo member, JsonSerializerOptions options) =>
        member.GetCustomAttribute<JsonPropertyNameAttribute>()?.Name
        ?? options.PropertyNamingPolicy?.ConvertName(member.Name)
        ?? member.Name;

    /// <summary>A library for .NET Standard declares the modifier's type itself.</summary>
    private static bool IsInitOnly(PropertyInfo member) =>
        member.SetMethod is { } setter
        && Array.Exists(setter.ReturnParameter.GetRequiredCustomModifiers(), modifier => modifier.Name == nameof(IsExternalInit));

    /// <summary>Calls the constructor that the serializer calls, with the same values, since an initializer can use them.</summary>
    private static object? Construct(object instance, PropertyInfo[] members)
    {
        var type = instance.GetType();
        var constructors = type.GetConstructors(BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic);
        var constructor = Array.Find(constructors, candidate => candidate.IsDefined(typeof(JsonConstructorAttribute)))
            ?? type.GetConstructor(Type.EmptyTypes)
            ?? (type.IsValueType ? null : Array.Find(constructors, candidate => candidate.IsPublic));
        return constructor?.Invoke(Array.ConvertAll(constructor.GetParameters(), ArgumentFor));

        object? ArgumentFor(ParameterInfo parameter) =>
            Array.Find(members, member => member.Name.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase))?.GetValue(instance);
    }
}
