using System.Collections.ObjectModel;
using MarkdownBlazor.Binding;

namespace MarkdownBlazor.Filling;

/// <summary>A view's state: the fields' initial values, then what the app gave, then what the reader has entered since.</summary>
internal sealed class FormState
{
    private readonly Dictionary<string, object?> _entered = NewValues();
    private readonly Dictionary<string, (ParameterSchema Parameter, object? Value)> _origins = new(StringComparer.OrdinalIgnoreCase);
    private Dictionary<string, object?> _initial = NewValues();
    private Dictionary<string, object?> _given = NewValues();
    private List<ComponentNode> _fields = [];
    private IReadOnlyDictionary<string, object?>? _values;

    /// <summary>It never changes, so the app may keep it.</summary>
    public IReadOnlyDictionary<string, object?> Values => _values ??= Merge();

    /// <param name="state">The view's parameter, which may have been changed in place.</param>
    /// <param name="hasAnswered">Whether the app has been told of every entry, so that its state is the last word.</param>
    public void Receive(IReadOnlyDictionary<string, object?>? state, bool hasAnswered)
    {
        if (state is null && _given.Count == 0) return;
        var given = NewValues();
        foreach (var (key, value) in state ?? given) given[key] = value;

        foreach (var key in _entered.Keys)
        {
            if (hasAnswered || !Equals(given.GetValueOrDefault(key), _given.GetValueOrDefault(key))) _entered.Remove(key);
        }
        _given = given;
        _values = null;
    }

    public void Enter(string key, object? value, ParameterSchema from)
    {
        _entered[key] = value;
        _origins[key] = (from, value);
        _values = null;
    }

    /// <summary>Whether a value is what this very parameter last reported. Giving that back is not for the policy to judge.</summary>
    public bool CameFrom(string key, object? value, ParameterSchema parameter) =>
        _origins.TryGetValue(key, out var origin) && origin.Parameter == parameter && Equals(origin.Value, value);

    /// <summary>Takes the initial values of the fields that show, and returns whether they have changed.</summary>
    public bool Seed(List<ComponentNode> fields, ComponentMap components)
    {
        if (fields.Count == _fields.Count && fields.SequenceEqual(_fields, ReferenceEqualityComparer.Instance)) return false;
        _fields = fields;

        var initial = NewValues();
        foreach (var field in fields) Wiring.AddInitialValues(field, components, initial);
        var isSame = initial.Count == _initial.Count
            && initial.All(entry => _initial.TryGetValue(entry.Key, out var before) && Equals(before, entry.Value));
        if (isSame) return false;

        _initial = initial;
        _values = null;
        return true;
    }

    private static Dictionary<string, object?> NewValues() => new(StringComparer.OrdinalIgnoreCase);

    private ReadOnlyDictionary<string, object?> Merge()
    {
        var values = new Dictionary<string, object?>(_initial, StringComparer.OrdinalIgnoreCase);
        foreach (var (key, value) in _given) values[key] = value;
        foreach (var (key, value) in _entered) values[key] = value;
        return values.AsReadOnly();
    }
}
