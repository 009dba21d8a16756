using System.Text.Json.Serialization.Metadata;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Features.Describing;

/// <summary>
/// The paths in the data and the kind of value at each. It goes by types where it can, since those say nothing of a reader.
/// </summary>
internal sealed class DataShape(ValueReader reader)
{
    private const int DeepestPath = 6, MostPaths = 300, SampledItems = 20;
    private const string Unknown = "any value", List = "a list";

    private readonly Dictionary<string, string> _kinds = [];

    public static Dictionary<string, string> Of(IReadOnlyDictionary<string, object?> data, ValueReader reader)
    {
        var shape = new DataShape(reader);
        shape.AddMembers("$", (Compound)reader.Read(data)!, depth: 0);
        return shape._kinds;
    }

    private static string? KindOf(Type type)
    {
        if (type.IsEnum) return "one of " + string.Join(", ", Enum.GetNames(type));
        if (type == typeof(bool)) return "true or false";
        if (type == typeof(DateTime) || type == typeof(DateOnly) || type == typeof(DateTimeOffset)) return "a date";
        if (Type.GetTypeCode(type) is >= TypeCode.SByte and <= TypeCode.Decimal) return "a number";
        return type == typeof(string) || typeof(IFormattable).IsAssignableFrom(type) ? "text" : null;
    }

    private static string Join(string path, string name) => path == "$" ? path + name : $"{path}.{name}";

    private void Add(string path, string kind)
    {
        if (_kinds.Count < MostPaths && _kinds.GetValueOrDefault(path, Unknown) == Unknown) _kinds[path] = kind;
    }

    private void AddValue(string path, object? value, int depth)
    {
        if (depth > DeepestPath || _kinds.Count >= MostPaths) return;
        if (value is string text) Add(path, FrontMatterDates.Read(text) is null ? "text" : "a date");
        else if (value is not Compound compound) Add(path, value is null ? Unknown : KindOf(value.GetType()) ?? Unknown);
        else if (!TryAddType(path, compound.Type, depth)) AddContent(path, compound, depth);
    }

    private void AddContent(string path, Compound compound, int depth)
    {
        if (!compound.IsList)
        {
            AddMembers(path, compound, depth);
            return;
        }
        Add(path, List);
        foreach (var item in compound.Items.Take(SampledItems)) AddValue(path + "[0]", item, depth + 1);
    }

    /// <summary>A key that no path can name, such as an address or a number, is more likely data than shape.</summary>
    private void AddMembers(string path, Compound owner, int depth)
    {
        foreach (var name in owner.Names)
        {
            if (DataPath.Read(name) is [_] && owner.TryGet(name, out var member)) AddValue(Join(path, name), member, depth + 1);
        }
    }

    /// <summary>Returns false if only a value can tell the shape, as with JSON or a dictionary.</summary>
    private bool TryAddType(string path, Type type, int depth)
    {
        if (depth > DeepestPath || _kinds.Count >= MostPaths) return true;
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (KindOf(type) is { } kind)
        {
            Add(path, kind);
            return true;
        }
        if (ValueConverter.ItemTypeOf(type) is { } item)
        {
            Add(path, List);
            return TryAddType(path + "[0]", item, depth + 1);
        }
        if (type == typeof(object) || reader.InfoOf(type) is not { Kind: JsonTypeInfoKind.Object } info) return false;

        foreach (var property in info.Properties)
        {
            var member = Join(path, property.Name);
            if (property.Get is not null && !TryAddType(member, property.PropertyType, depth + 1)) Add(member, Unknown);
        }
        return true;
    }
}
