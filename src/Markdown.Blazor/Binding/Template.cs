using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Binding;

/// <summary>Fills a <see cref="RenderFragment{TValue}"/>. A document runs no code, so its content is the same for every value.</summary>
internal static class Template
{
    public static bool Is(Type type) => type.IsGenericType && type.GetGenericTypeDefinition() == typeof(RenderFragment<>);

    [UnconditionalSuppressMessage("Trimming", "IL2060", Justification = "The method asks nothing of its type argument.")]
    [UnconditionalSuppressMessage("AOT", "IL3050", Justification = "Blazor's runtimes interpret what they have not compiled.")]
    public static object Of(Type template, RenderFragment content) =>
        typeof(Template).GetMethod(nameof(Ignoring), BindingFlags.NonPublic | BindingFlags.Static)!
            .MakeGenericMethod(template.GenericTypeArguments)
            .Invoke(null, [content])!;

    private static RenderFragment<TValue> Ignoring<TValue>(RenderFragment content) => _ => content;
}
