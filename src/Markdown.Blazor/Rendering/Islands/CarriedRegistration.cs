using System.Diagnostics.CodeAnalysis;
using System.Globalization;
using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Rendering.Islands;

/// <summary>A registration as text, from which an island makes it again.</summary>
/// <param name="Name">The registered name.</param>
/// <param name="IsShared">Whether it is one of the registered options', so that the other side uses its own if it has one.</param>
/// <param name="TypeName">The component's type, or null if only the name travels.</param>
/// <param name="Settings">The calls that configure it.</param>
internal sealed record CarriedRegistration(
    string Name, bool IsShared, string? TypeName, IReadOnlyList<CarriedRegistration.Setting> Settings)
{
    internal enum Kind : byte
    {
        Rename,
        Set,
        AllowOnly,
        Label,
        Caption,
        Figure,
        Address,
        Guard,
        ShownAsText,
    }

    public static CarriedRegistration ByName(Registration registration) => new(registration.Name, IsShared: true, null, []);

    /// <summary>Returns null for a registration that holds code.</summary>
    /// <param name="registration">What to describe.</param>
    /// <param name="isShared">Whether it is one of the registered options'.</param>
    /// <param name="attributes">The names of the attributes that it is called with.</param>
    public static CarriedRegistration? Describe(Registration registration, bool isShared, IEnumerable<string> attributes)
    {
        if (registration is not { Schema: { } schema, Options: { Assets: [] } options }) return null;
        List<Setting> settings = [.. options.Renames.Select(rename => new Setting(Kind.Rename, rename.Key, rename.Value))];
        foreach (var parameter in schema.Parameters.Where(parameter =>
            parameter.Address != ComponentSchema.Of(schema.Type).Find(parameter.Name)!.Address))
        {
            settings.Add(new(Kind.Address, parameter.Name, $"{parameter.Address}"));
        }
        foreach (var (name, value) in options.Fixed)
        {
            var text = Convert.ToString(value, CultureInfo.InvariantCulture) ?? "";
            if (value is null || !Equals(ValueOf(text, schema.Find(name)!), value)) return null;
            settings.Add(new(Kind.Set, name, text));
        }

        var names = schema.Parameters.Select(parameter => parameter.Name)
            .Concat(schema.Unmatched is null ? [] : attributes.Select(options.NameFor));
        if (!options.Allows("")) settings.Add(new(Kind.AllowOnly, "", string.Join(' ', names.Where(options.Allows).Distinct())));
        if (options.GuardsChildren != schema.IsAuthorizeView) settings.Add(new(Kind.Guard, "", $"{options.GuardsChildren}"));
        settings.AddRange(options.TextOnly.Select(name => new Setting(Kind.ShownAsText, name, "")));
        if (options.Label is { } label) settings.Add(new(Kind.Label, label.Parameter!, label.Format.ToString()));
        if (options.Caption is { } caption)
            settings.Add(new(caption.Parameter is null ? Kind.Figure : Kind.Caption, caption.Parameter ?? "", caption.Format.ToString()));
        return new(registration.Name, isShared, $"{schema.Type.FullName}, {schema.Type.Assembly.GetName().Name}", settings);
    }

    public static CarriedRegistration Read(BinaryReader reader) =>
        new(
            reader.ReadString(),
            reader.ReadBoolean(),
            reader.ReadOptional(),
            reader.ReadList(() => new Setting((Kind)reader.ReadByte(), reader.ReadString(), reader.ReadString())));

    public void Write(BinaryWriter writer)
    {
        writer.Write(Name);
        writer.Write(IsShared);
        writer.WriteOptional(TypeName);
        writer.WriteList(Settings, setting =>
        {
            writer.Write((byte)setting.Kind);
            writer.Write(setting.Name);
            writer.Write(setting.Value);
        });
    }

    /// <summary>Returns false if this side lacks the type.</summary>
    [UnconditionalSuppressMessage(
        "Trimming", "IL2057", Justification = "Blazor keeps an app's own components whole, and a type that is gone is reported.")]
    public bool TryAddTo(ComponentMap map)
    {
        if (TypeName is null || Type.GetType(TypeName, throwOnError: false) is not { } type) return false;
        var schema = ComponentSchema.Of(type);
        if (Settings.Any(setting => setting.Parameters.Any(name => schema.Find(name) is null))) return false;
        map.Add(Name, type, options =>
        {
            foreach (var setting in Settings) setting.Apply(options, schema);
        });
        return true;
    }

    private static object? ValueOf(string text, ParameterSchema parameter) =>
        parameter.Kind == ParameterKind.Value && ValueConverter.TryConvert(text, parameter, null, out var value) ? value : null;

    internal sealed record Setting(Kind Kind, string Name, string Value)
    {
        /// <summary>The parameters that the component must have. Trimming can take them from a library's component.</summary>
        public string[] Parameters => Kind switch
        {
            Kind.Rename => [Value],
            Kind.Set or Kind.Label or Kind.Caption or Kind.Address or Kind.ShownAsText => [Name],
            _ => [],
        };

        public void Apply(ComponentOptions options, ComponentSchema schema)
        {
            switch (Kind)
            {
                case Kind.Rename: options.Rename(Name, Value); break;
                case Kind.Set: options.Set(Name, ValueOf(Value, schema.Find(Name)!)); break;
                case Kind.AllowOnly: options.AllowOnly(NamesKnownTo(schema)); break;
                case Kind.Label: options.LabelTo(Name, Enum.Parse<ContentFormat>(Value)); break;
                case Kind.Caption: options.CaptionTo(Name, Enum.Parse<ContentFormat>(Value)); break;
                case Kind.Figure: options.CaptionAsFigure(); break;
                case Kind.Address: options.Address(Name, Enum.Parse<UrlKind>(Value)); break;
                case Kind.ShownAsText: options.ShownAsText(Name); break;
                case Kind.Guard: options.GuardsChildren = bool.Parse(Value); break;
            }
        }

        private string[] NamesKnownTo(ComponentSchema schema) => Array.FindAll(
            Value.Split(' ', StringSplitOptions.RemoveEmptyEntries), name => schema.Unmatched is not null || schema.Find(name) is not null);
    }
}
