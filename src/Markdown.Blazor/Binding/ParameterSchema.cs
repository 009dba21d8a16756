using System.Reflection;
using MarkdownBlazor.Security;
using Microsoft.AspNetCore.Components;

namespace MarkdownBlazor.Binding;

/// <summary>One parameter of a component.</summary>
internal sealed class ParameterSchema
{
    private static readonly string[] LinkEndings = ["href", "url", "uri", "link", "hrefs", "urls", "uris", "links", "formaction"];
    private static readonly string[] ImageEndings = ["src", "srcset", "srcs", "poster", "image", "images"];

    public ParameterSchema(PropertyInfo property, bool isCascading)
    {
        Property = property;
        Type = Nullable.GetUnderlyingType(property.PropertyType) ?? property.PropertyType;
        ItemType = ValueConverter.ItemTypeOf(Type);
        IsRequired = property.IsDefined(typeof(EditorRequiredAttribute));
        IsTemplate = Template.Is(Type);
        IsCallback = !isCascading && IsEventCallback(Type);
        Kind = isCascading ? ParameterKind.CodeOnly : KindOfType();
        Address = AddressKindOf(Name, ItemType ?? Type);
    }

    public PropertyInfo Property { get; }

    public string Name => Property.Name;

    /// <summary>The type, without <see cref="Nullable{T}"/>.</summary>
    public Type Type { get; }

    /// <summary>The type of the items, if the parameter is a list.</summary>
    public Type? ItemType { get; }

    public ParameterKind Kind { get; }

    public bool IsRequired { get; }

    /// <summary>Whether it is an <see cref="EventCallback"/>, which a document can join to an action or to the state.</summary>
    public bool IsCallback { get; }

    /// <summary>Whether it is a fragment that the component renders for a value, any number of times or never.</summary>
    public bool IsTemplate { get; }

    /// <summary>What the parameter's address is used for, if it holds one.</summary>
    public UrlKind? Address { get; private set; }

    public bool IsText => Type == typeof(string) || Type == typeof(object);

    /// <summary>Whether the value is read as JSON, and not from plain text or a list of such.</summary>
    public bool IsJson => ScalarParser.Describe(ItemType ?? Type) is null;

    /// <summary>Whether any of an author's words can reach the component in the value, other than as rendered content.</summary>
    public bool MayHoldText => Kind == ParameterKind.Value && Type.GetTypeCode(ItemType ?? Type) is TypeCode.String or TypeCode.Object;

    /// <summary>The value of a fragment parameter that shows the content.</summary>
    public object Holding(RenderFragment content) => IsTemplate ? Template.Of(Type, content) : content;

    public ParameterSchema AsAddress(UrlKind kind)
    {
        if (AddressKindOf("href", ItemType ?? Type) is null)
            throw new ArgumentException($"'{Name}' is a {Type.Name}. An address is a string, a Uri or a list of these.");
        var copy = (ParameterSchema)MemberwiseClone();
        copy.Address = kind;
        return copy;
    }

    /// <summary>Blazor would refuse the value only when a document calls the component.</summary>
    public void ThrowUnlessTakes(object? value)
    {
        if (!Property.IsDefined(typeof(ParameterAttribute)))
            throw new ArgumentException($"'{Name}' is a cascading parameter. Put a CascadingValue around the view.");
        if (value is null ? !Type.IsValueType || Type != Property.PropertyType : Type.IsInstanceOfType(value)) return;
        var advice = Type.Name.StartsWith(nameof(EventCallback), StringComparison.Ordinal)
            ? " Make one with EventCallback.Factory.Create."
            : "";
        throw new ArgumentException($"'{Name}' takes a value of the type {Type.Name}, not {value?.GetType().Name ?? "null"}.{advice}");
    }

    private ParameterKind KindOfType()
    {
        if (Type == typeof(RenderFragment) || IsTemplate) return ParameterKind.Fragment;
        return IsCodeOnly(ItemType ?? Type) ? ParameterKind.CodeOnly : ParameterKind.Value;
    }

    private static bool IsCodeOnly(Type type) =>
        type == typeof(MarkupString) || type == typeof(MarkupString?) || typeof(Delegate).IsAssignableFrom(type)
        || typeof(Type).IsAssignableFrom(type)
        || IsEventCallback(type);

    private static bool IsEventCallback(Type type) =>
        type == typeof(EventCallback) || (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(EventCallback<>));

    public static UrlKind? AddressKindOf(string name, Type type)
    {
        if (type != typeof(Uri) && type != typeof(string) && type != typeof(object)) return null;
        if (NameHints.EndsIn(name, ImageEndings) || name.StartsWith("src", StringComparison.OrdinalIgnoreCase)) return UrlKind.Image;
        if (type != typeof(Uri) && !NameHints.EndsIn(name, LinkEndings)) return null;
        return NameHints.IsPicture(name) ? UrlKind.Image : UrlKind.Link;
    }
}

internal enum ParameterKind
{
    Value,
    Fragment,

    /// <summary>Markup, callbacks, types and cascading values, which never come from a document.</summary>
    CodeOnly,
}
