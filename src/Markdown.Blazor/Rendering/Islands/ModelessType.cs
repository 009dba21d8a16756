using System.Diagnostics.CodeAnalysis;
using System.Reflection;
using System.Runtime.CompilerServices;
using MarkdownBlazor.Binding;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Rendering.Islands;

/// <summary>
/// A component's type without its <c>@rendermode</c>, for which Blazor would fail the request or the circuit wherever the mode
/// cannot apply. Blazor still creates the real component, so injection, cascading values and disposal work as for any other.
/// </summary>
internal sealed class ModelessType : TypeDelegator
{
    private static readonly ConditionalWeakTable<ComponentSchema, ModelessType> Cache = [];

    private ModelessType(ComponentSchema schema)
        : base(schema.Type)
    {
    }

    /// <summary>Mono looks for inherited attributes by itself.</summary>
    public override Type BaseType => typeof(object);

    /// <summary>The type to render in place. It is the same instance each time, or Blazor would make the component anew.</summary>
    [UnconditionalSuppressMessage("Trimming", "IL2073", Justification = "It stands for the schema's type, whose members are kept.")]
    [return: DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.All)]
    public static Type Of(ComponentSchema schema) =>
        schema.DeclaredRenderMode is null ? schema.Type : Cache.GetValue(schema, static schema => new(schema));

    public override object[] GetCustomAttributes(Type attributeType, bool inherit) =>
        attributeType == typeof(RenderModeAttribute)
            ? Array.Empty<RenderModeAttribute>()
            : base.GetCustomAttributes(attributeType, inherit);

    /// <summary>Blazor can only make setters for a real type, and goes by the instance's when it injects.</summary>
    [DynamicallyAccessedMembers(DynamicallyAccessedMemberTypes.PublicProperties | DynamicallyAccessedMemberTypes.NonPublicProperties)]
    public override PropertyInfo[] GetProperties(BindingFlags bindingAttr) => [];

    // Blazor caches a type's mode, and must not take this for the real type.
    public override bool Equals(Type? o) => ReferenceEquals(this, o);

    public override bool Equals(object? o) => ReferenceEquals(this, o);

    public override int GetHashCode() => RuntimeHelpers.GetHashCode(this);
}
