using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Rendering.Hosting;

/// <summary>Makes the values that Razor's compiler would, for parameters whose types are known only now.</summary>
[UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The methods ask nothing of their type argument.")]
[UnconditionalSuppressMessage("Trimming", "IL2070", Justification = "Blazor's FieldIdentifier keeps these methods with any input.")]
[UnconditionalSuppressMessage("Trimming", "IL2075", Justification = "Blazor's FieldIdentifier keeps these methods with any input.")]
[UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Blazor's runtimes interpret what they have not compiled.")]
internal static class Callbacks
{
    private const BindingFlags Own = BindingFlags.NonPublic | BindingFlags.Static;

    /// <summary>An <see cref="EventCallback"/> or an <see cref="EventCallback{TValue}"/>.</summary>
    public static object Of(Type callback, Func<object?, Task> handler) => callback.IsGenericType
        ? typeof(Callbacks).GetMethod(nameof(Typed), Own)!.MakeGenericMethod(callback.GenericTypeArguments).Invoke(null, [handler])!
        : new EventCallback(null, handler);

    /// <summary>
    /// The expression <c>() => box.Value</c>, by which Blazor's inputs know their field, or null for a parameter of another type. It names
    /// no type of System.Linq.Expressions, which would add that assembly to every trimmed app.
    /// </summary>
    public static object? FieldOf(Type parameter)
    {
        if (parameter.BaseType?.BaseType is not { FullName: "System.Linq.Expressions.Expression" } factory
            || parameter.GenericTypeArguments is not [{ GenericTypeArguments: [var valueType] } function])
        {
            return null;
        }

        var makeBox = typeof(Callbacks).GetMethod(nameof(Box), Own)!.MakeGenericMethod(valueType);
        var (box, value) = ((object, FieldInfo))makeBox.Invoke(null, null)!;
        var constant = factory.GetMethod("Constant", [typeof(object)])!.Invoke(null, [box]);
        var member = factory.GetMethod("MakeMemberAccess")!.Invoke(null, [constant, value]);
        var lambda = Array.Find(factory.GetMethods(), static method =>
            method is { Name: "Lambda", IsGenericMethod: true } && method.GetParameters() is [_, { ParameterType.IsArray: true }])!;
        return lambda.MakeGenericMethod(function).Invoke(null, [member, null]);
    }

    private static EventCallback<TValue> Typed<TValue>(Func<object?, Task> handler) => new(null, (TValue value) => handler(value));

    private static (object, FieldInfo) Box<TValue>() =>
        (new StrongBox<TValue>(), typeof(StrongBox<TValue>).GetField(nameof(StrongBox<>.Value))!);
}
