using System.Runtime.CompilerServices;

namespace MarkdownBlazor.Settings;

/// <summary>
/// The features' sections of one set of options, so that each is named only by its property. A section is made when it is first
/// asked for, and until then counts as having its defaults.
/// </summary>
internal sealed class SectionSet
{
    /// <summary>It is replaced and never changed, since many threads read the options of one processor.</summary>
    private Entry[] _entries = [];

    public T Get<T>([CallerMemberName] string name = "")
        where T : class, ISection, new() => (T)(Find(_entries, name) ?? Add(new(name, new T(), Defaults<T>.Section)));

    public bool SameAs(SectionSet other) => AgreesWith(other) && other.AgreesWith(this);

    public SectionSet Copy() => new() { _entries = Array.ConvertAll(_entries, entry => entry.Copy()) };

    private static ISection? Find(Entry[] entries, string name)
    {
        foreach (var entry in entries)
        {
            if (entry.Name == name) return entry.Section;
        }
        return null;
    }

    private ISection Add(Entry entry)
    {
        while (true)
        {
            var known = _entries;
            if (Find(known, entry.Name) is { } earlier) return earlier;
            if (Interlocked.CompareExchange(ref _entries, [.. known, entry], known) == known) return entry.Section;
        }
    }

    private bool AgreesWith(SectionSet other)
    {
        foreach (var entry in _entries)
        {
            if (!entry.Section.Equals(Find(other._entries, entry.Name) ?? entry.Defaults)) return false;
        }
        return true;
    }

    private sealed class Entry(string name, ISection section, ISection defaults)
    {
        public string Name => name;

        public ISection Section => section;

        public ISection Defaults => defaults;

        public Entry Copy() => new(name, section.Copy(), defaults);
    }

    private static class Defaults<T>
        where T : new()
    {
        public static readonly T Section = new();
    }
}
