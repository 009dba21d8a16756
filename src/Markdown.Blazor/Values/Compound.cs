using System.Collections;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Text.Json.Serialization.Metadata;

namespace MarkdownBlazor.Values;

/// <summary>A value with members or items, which it gives as <see cref="ValueReader.Read"/> does.</summary>
/// <param name="instance">The app's list, dictionary, JSON or object.</param>
/// <param name="type">The type that it was declared as, which decides what shows of it, as it does in JSON.</param>
/// <param name="reader">Reads what is inside it.</param>
/// <param name="info">An object's metadata.</param>
internal sealed class Compound(object instance, Type type, ValueReader reader, JsonTypeInfo? info = null)
{
    public const string CountName = "count";

    public object Instance => instance;

    public bool IsList { get; } = info is null && instance switch
    {
        JsonElement json => json.ValueKind == JsonValueKind.Array,
        IDictionary or IEnumerable<KeyValuePair<string, object?>> or JsonObject => false,
        _ => true,
    };

    public Type Type => type;

    public IEnumerable<object?> Items
    {
        get
        {
            var (items, itemType) = (instance is JsonElement json ? json.EnumerateArray() : (IEnumerable)instance, InnerType);
            foreach (var item in items) yield return reader.Read(item, itemType);
        }
    }

    public IEnumerable<string> Names
    {
        get
        {
            if (IsList) yield return CountName;
            else if (instance is JsonElement json)
            {
                foreach (var member in json.EnumerateObject()) yield return member.Name;
            }
            else if (info is not null)
            {
                foreach (var property in info.Properties)
                {
                    if (property.Get is not null) yield return property.Name;
                }
            }
            else
            {
                foreach (var entry in Entries) yield return entry.Key;
            }
        }
    }

    private Type? InnerType => type.IsArray ? type.GetElementType() : type.GenericTypeArguments is [.., var last] ? last : null;

    private IEnumerable<KeyValuePair<string, object?>> Entries => instance as IEnumerable<KeyValuePair<string, object?>> ?? OtherEntries();

    /// <summary>Finds a member, whose name ignores case, or an item by its index.</summary>
    public bool TryGet(string name, out object? value)
    {
        if (IsList) return TryGetOfList(name, out value);
        if (TryGetExact(name, out value)) return true;
        foreach (var own in Names)
        {
            if (own.Equals(name, StringComparison.OrdinalIgnoreCase)) return TryGetExact(own, out value);
        }
        return false;
    }

    private IEnumerable<KeyValuePair<string, object?>> OtherEntries()
    {
        if (instance is JsonObject json)
        {
            foreach (var (name, node) in json) yield return new(name, node);
            yield break;
        }
        foreach (DictionaryEntry entry in (IDictionary)instance)
        {
            if (entry.Key is string or IFormattable) yield return new(ValueText.Invariant(entry.Key), entry.Value);
        }
    }

    private bool TryGetOfList(string name, out object? value)
    {
        value = null;
        if (name.Equals(CountName, StringComparison.OrdinalIgnoreCase))
        {
            value = Count();
            return true;
        }
        if (!int.TryParse(name, out var index)) return false;
        foreach (var item in Items)
        {
            value = item;
            if (index-- == 0) return true;
        }
        value = null;
        return false;
    }

    private int Count()
    {
        if (instance is ICollection collection) return collection.Count;
        if (instance is JsonElement json) return json.GetArrayLength();
        var count = 0;
        foreach (var _ in (IEnumerable)instance) ValueText.ThrowIfPast(++count, reader.MaxLength);
        return count;
    }

    private bool TryGetExact(string name, out object? value)
    {
        value = null;
        if (info is not null) return TryGetProperty(info, name, out value);
        var isFound = TryGetEntry(name, out var entry);
        if (isFound) value = reader.Read(entry, entry is string or ValueType ? null : InnerType);
        return isFound;
    }

    private bool TryGetEntry(string name, out object? value)
    {
        if (instance is IReadOnlyDictionary<string, object?> map) return map.TryGetValue(name, out value);
        if (instance is JsonElement json)
        {
            var isFound = json.TryGetProperty(name, out var member);
            value = member;
            return isFound;
        }
        foreach (var entry in Entries)
        {
            value = entry.Value;
            if (entry.Key == name) return true;
        }
        value = null;
        return false;
    }

    private bool TryGetProperty(JsonTypeInfo owner, string name, out object? value)
    {
        value = null;
        foreach (var property in owner.Properties)
        {
            if (property.Name != name || property.Get is not { } get) continue;

            // A converter on the member may mask it, so it shows as it is written.
            if (property.CustomConverter is not null)
                return ((Compound)reader.Read(JsonSerializer.SerializeToElement(instance, owner))!).TryGet(name, out value);
            value = reader.Read(get(instance), property.PropertyType);
            return true;
        }
        return false;
    }
}
