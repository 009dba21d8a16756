using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Access;

/// <summary>The rules of files and folders. Paths ignore case, so that a slip in one closes too much and never too little.</summary>
internal sealed class AccessMap
{
    private readonly Dictionary<string, ImmutableArray<AccessRule>> _byPath = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<AccessRule> _rules = [];

    /// <summary>Each different rule once.</summary>
    public IReadOnlyCollection<AccessRule> Rules => _rules;

    public void Add(string path, ImmutableArray<AccessRule> rules)
    {
        if (rules.IsEmpty) return;
        _byPath[path] = _byPath.GetValueOrDefault(path, []).AddRange(rules);
        _rules.UnionWith(rules);
    }

    /// <summary>The file's own rules and those of every folder around it.</summary>
    public ImmutableArray<AccessRule> For(string path)
    {
        var rules = _byPath.GetValueOrDefault("", []);
        for (; path.Length > 0 && _byPath.Count > 0; path = SitePath.FolderOf(path))
        {
            if (_byPath.TryGetValue(path, out var own)) rules = rules.AddRange(own);
        }
        return rules;
    }

    /// <summary>Whether all who may read a page may also read a file, so that the page can show some of it.</summary>
    public bool MayShow(string page, string file)
    {
        var granted = For(page);
        return For(file).All(granted.Contains);
    }
}
