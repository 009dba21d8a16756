namespace MarkdownBlazor.Binding;

/// <summary>The attributes that join a call to its view: <c>bind-value</c>, a callback that names an action, and <c>action-*</c>.</summary>
internal static class Wiring
{
    private const string BindPrefix = "bind-", ArgumentPrefix = "action-";

    /// <summary>The parameter that <c>bind-value</c> or Razor's <c>@bind-Value</c> names, or null for another attribute.</summary>
    public static string? BoundName(string attribute) =>
        attribute.Equals("@bind", StringComparison.OrdinalIgnoreCase) ? "Value" : After(BindPrefix, attribute.AsSpan().TrimStart('@'));

    public static string? ArgumentName(string attribute) => After(ArgumentPrefix, attribute);

    /// <summary>The name in the state, which authors also write as they would read it.</summary>
    public static string KeyOf(string written)
    {
        var key = written.Trim();
        if (key is ['{', '$', .., '}']) key = key[1..^1];
        key = key.TrimStart('@', '$');
        return After("state.", key) ?? key;
    }

    public static bool IsActionName(string text) => ComponentName.IsValid(text.Replace('.', '-'));

    /// <summary>A component's own parameter keeps its name.</summary>
    public static WireKind KindOf(string attribute, Registration registration)
    {
        if (registration.Schema is not { } schema) return WireKind.None;
        if (registration.FindParameter(attribute) is { } parameter)
            return MayCall(parameter, registration) ? WireKind.Action : WireKind.None;
        if (BoundName(attribute) is not null) return WireKind.Binding;
        return ArgumentName(attribute) is not null && schema.HasCallbacks ? WireKind.Argument : WireKind.None;
    }

    /// <summary>What an attribute is that has passed the checks, which mark those that they allow.</summary>
    public static WireKind KindOf(NodeAttribute attribute, Registration registration) =>
        attribute.IsParameter ? KindOf(attribute.Name, registration) : WireKind.None;

    /// <summary>The parameter that a binding fills and the callback that reports its changes, or null if there is no such pair.</summary>
    public static (ParameterSchema Value, ParameterSchema Changed)? FindPair(string attribute, Registration registration)
    {
        if (registration.FindParameter(BoundName(attribute)!) is not { Kind: ParameterKind.Value } value) return null;
        if (registration.Schema!.Find(value.Name + "Changed") is not { IsCallback: true } changed) return null;
        return registration.MaySet(value) && !registration.Options.Fixed.ContainsKey(changed.Name) ? (value, changed) : null;
    }

    /// <summary>Adds the initial value of each binding of a call, where an earlier call has given none.</summary>
    public static void AddInitialValues(ComponentNode call, ComponentMap components, Dictionary<string, object?> values)
    {
        if (components.Resolve(call) is not { } registration) return;
        foreach (var binding in call.Attributes)
        {
            if (KindOf(binding, registration) != WireKind.Binding) continue;
            if (FindPair(binding.Name, registration) is not var (parameter, _)) continue;
            object? initial = null;
            foreach (var (name, text) in call.Attributes)
            {
                var isPlain = registration.FindParameter(name) == parameter;
                if (isPlain && ValueConverter.TryConvert(text, parameter, components.JsonContext, out var value)) initial = value;
            }
            var key = KeyOf(binding.Value);
            if (values.GetValueOrDefault(key) is null) values[key] = initial;
        }
    }

    private static bool MayCall(ParameterSchema parameter, Registration registration) =>
        parameter.IsCallback && !registration.Options.Fixed.ContainsKey(parameter.Name) && registration.Options.Allows(parameter.Name);

    private static string? After(string prefix, ReadOnlySpan<char> name) =>
        name.Length > prefix.Length && name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)
            ? name[prefix.Length..].ToString()
            : null;
}

internal enum WireKind
{
    None,
    Binding,
    Action,
    Argument,
}
