using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing;

/// <summary>A name that any block may refer to: a link's label, or a footnote's.</summary>
internal sealed class Definition(string key, LinkTarget target, int offset)
{
    private SourceAnchor? _anchor;
    private int _start = offset;

    public string Key => key;

    public LinkTarget Target => target;

    public int Offset => (_anchor?.Offset ?? 0) + _start;

    /// <summary>Makes the definition move with its block.</summary>
    public void Attach(SourceAnchor anchor) => (_start, _anchor) = (Offset - anchor.Offset, anchor);
}

/// <summary>The definitions of a document, kept apart from the blocks that read them. The first of a name wins.</summary>
internal sealed class DefinitionTable
{
    private readonly Dictionary<string, List<Definition>> _byKey = [];

    public Definition? Find(string key) => _byKey.TryGetValue(key, out var namesakes) ? namesakes[0] : null;

    /// <summary>Exchanges the definitions of some text for those of its new reading. Returns whether a lookup could tell.</summary>
    public bool Replace(List<Definition>? removed, List<Definition>? added)
    {
        if (removed is not null) Remove(removed);
        added?.ForEach(Add);
        if (removed is null || added is null || removed.Count != added.Count) return removed != added;

        for (var i = 0; i < added.Count; i++)
        {
            if (added[i].Key != removed[i].Key || added[i].Target != removed[i].Target) return true;
        }
        return false;
    }

    /// <summary>Whether a block would get the same answers now as when it was parsed.</summary>
    public bool StillAnswers(List<(string Key, LinkTarget? Target)>? lookups) =>
        lookups?.TrueForAll(lookup => Find(lookup.Key)?.Target == lookup.Target) != false;

    private void Add(Definition definition)
    {
        if (!_byKey.TryGetValue(definition.Key, out var namesakes)) _byKey[definition.Key] = namesakes = new(1);
        var at = namesakes.Count;
        while (at > 0 && namesakes[at - 1].Offset > definition.Offset) at--;
        namesakes.Insert(at, definition);
    }

    private void Remove(List<Definition> definitions)
    {
        var gone = definitions.ToHashSet();
        foreach (var key in definitions.Select(definition => definition.Key).Distinct())
        {
            _byKey[key].RemoveAll(gone.Contains);
            if (_byKey[key].Count == 0) _byKey.Remove(key);
        }
    }
}
