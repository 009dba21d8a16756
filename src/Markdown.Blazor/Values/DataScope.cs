using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Values;

/// <summary>
/// The names that a document can read at one place: the items of the loops around it, then the data, the page and the state.
/// </summary>
internal sealed class DataScope
{
    private readonly Compound _data;
    private readonly Compound _own;
    private readonly DataScope? _outer;
    private readonly string? _itemName;
    private readonly object? _item;

    public DataScope(ValueReader reader, IReadOnlyDictionary<string, object?>? data, object page, object state)
    {
        Reader = reader;
        _data = (Compound)reader.Read(data ?? new Dictionary<string, object?>())!;
        _own = (Compound)reader.Read(new Dictionary<string, object?> { ["page"] = page, ["state"] = state })!;
    }

    public DataScope(DataScope outer, string itemName, object? item)
    {
        Reader = outer.Reader;
        _data = outer._data;
        _own = outer._own;
        _outer = outer;
        _itemName = itemName;
        _item = item;
    }

    public ValueReader Reader { get; }

    /// <summary>Follows the rest of a path from the value of its first name.</summary>
    public static Lookup Follow(object? value, ReadOnlySpan<string> names)
    {
        foreach (var name in names)
        {
            if (value is null) break;
            var owner = value as Compound;
            if (owner is null || !owner.TryGet(name, out value)) return new(null) { MissingName = name, Owner = owner };
        }
        return new(value);
    }

    /// <summary>It throws whatever the app's getters do.</summary>
    public Lookup Find(string[] path)
    {
        var first = path[0];
        for (var scope = this; scope._outer is not null; scope = scope._outer)
        {
            if (first.Equals(scope._itemName, StringComparison.OrdinalIgnoreCase)) return Follow(scope._item, path.AsSpan(1));
        }

        // Alone, "page" and "state" have no text, and are more likely another language's variables in prose.
        var isKnown = _data.TryGet(first, out var value) || (path.Length > 1 && _own.TryGet(first, out value));
        return isKnown ? Follow(value, path.AsSpan(1)) : new(null) { MissingName = first, Owner = _data, IsUnknown = true };
    }
}

/// <summary>What a path leads to.</summary>
internal readonly struct Lookup(object? value)
{
    public object? Value => value;

    /// <summary>The name in the path that was not found.</summary>
    public string? MissingName { get; init; }

    /// <summary>What lacks that name, if it has any names.</summary>
    public Compound? Owner { get; init; }

    /// <summary>Whether that name is the first.</summary>
    public bool IsUnknown { get; init; }

    public string Suggestion => ComponentName.Suggest(MissingName!, Owner?.Names ?? []);

    public string DescribeMissing() => $"The data has no {Notice.Quote(MissingName!)}.{Suggestion}";
}
