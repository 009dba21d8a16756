using MarkdownBlazor.Tree;
using Table = System.Collections.Generic.Dictionary<string, object?>;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Reads TOML 1.1 into plain values. A package for it would take a twentieth of the core's size budget.</summary>
internal sealed class TomlReader(string text, int maxDepth, List<(string Key, int Offset)> keys)
{
    private readonly TomlCursor _cursor = new(text);
    private readonly Table _root = [];

    /// <summary>
    /// How each table and list came to be, which says what may still add to it. One that is written in place has no entry.
    /// </summary>
    private readonly Dictionary<object, Origin> _origins = new(ReferenceEqualityComparer.Instance);

    /// <summary>Where the key or header starts that is being read.</summary>
    private int _entry;

    private enum Origin
    {
        InPlace,

        /// <summary>It is on the way to another table's header, and may get one of its own later.</summary>
        Implied,
        Header,
        DottedKey,
    }

    /// <summary>Returns null if the text holds no key. The places of the top-level keys are added to <paramref name="keys"/>.</summary>
    public static IReadOnlyDictionary<string, object?>? Read(string text, int maxDepth, List<(string Key, int Offset)> keys) =>
        new TomlReader(text, maxDepth, keys).ReadDocument();

    private static bool IsBare(char character) => char.IsAsciiLetterOrDigit(character) || character is '_' or '-';

    private IReadOnlyDictionary<string, object?>? ReadDocument()
    {
        var section = (Table: _root, Depth: 1);
        for (_cursor.SkipLines(); !_cursor.IsAtEnd; _cursor.SkipLines())
        {
            if (_cursor.Rest is ['[', ..]) section = ReadHeader();
            else ReadEntry(section.Table, section.Depth);
            _cursor.EndLine();
        }

        return _root.Count == 0 ? null : FrontMatterValues.ToPlainMap(_root);
    }

    private (Table Table, int Depth) ReadHeader()
    {
        var isList = _cursor.Take("[[");
        if (!isList) _cursor.Expect("[");
        var path = ReadKey();
        _cursor.Expect(isList ? "]]" : "]");

        var table = _root;
        var depth = 1;
        foreach (var key in path[..^1])
        {
            var child = table.GetValueOrDefault(key) ?? Add(table, key, new Table(), Origin.Implied);
            if (OriginOf(child) == Origin.InPlace) throw FrontMatterException.RepeatedKey(key, _entry);

            depth = Deeper(depth, child is Table ? 1 : 2);
            table = child as Table ?? (Table)((List<object?>)child)[^1]!;
        }

        return isList ? (AddItem(table, path[^1]), Deeper(depth, 2)) : (AddHeaded(table, path[^1]), Deeper(depth, 1));
    }

    private Table AddHeaded(Table parent, string key)
    {
        if (parent.GetValueOrDefault(key) is not Table implied || OriginOf(implied) != Origin.Implied)
            return Add(parent, key, new Table(), Origin.Header);

        _origins[implied] = Origin.Header;
        return implied;
    }

    private Table AddItem(Table parent, string key)
    {
        var earlier = parent.GetValueOrDefault(key) as List<object?>;
        var list =
            earlier is not null && OriginOf(earlier) == Origin.Header ? earlier : Add(parent, key, new List<object?>(), Origin.Header);
        var item = new Table();
        list.Add(item);
        return item;
    }

    private void ReadEntry(Table table, int depth)
    {
        var path = ReadKey();
        _cursor.Expect("=");
        _cursor.SkipSpaces();
        foreach (var key in path[..^1])
        {
            var earlier = table.GetValueOrDefault(key) as Table;
            var isOpen = earlier is not null && OriginOf(earlier) is Origin.DottedKey or Origin.Implied;
            table = isOpen ? earlier! : Add(table, key, new Table(), Origin.DottedKey);
            depth = Deeper(depth, 1);
        }

        Add(table, path[^1], "", Origin.InPlace);
        table[path[^1]] = ReadValue(depth);
    }

    private List<string> ReadKey()
    {
        _cursor.SkipSpaces();
        _entry = _cursor.Position;
        var path = new List<string>();
        do
        {
            _cursor.SkipSpaces();
            path.Add(_cursor.Rest is ['"' or '\'', ..] ? TomlText.Read(_cursor) : ReadBareKey());
            _cursor.SkipSpaces();
        }
        while (_cursor.Take("."));
        return path;
    }

    private string ReadBareKey()
    {
        var start = _cursor.Position;
        while (!_cursor.IsAtEnd && IsBare(_cursor.Rest[0])) _cursor.Position++;
        return _cursor.Position > start ? text[start.._cursor.Position] : throw _cursor.Fault("A key is missing.");
    }

    private object? ReadValue(int depth)
    {
        if (_cursor.Rest is ['"' or '\'', ..]) return TomlText.Read(_cursor);
        if (_cursor.Rest is not ['[' or '{', ..]) return TomlScalar.Read(_cursor);

        depth = Deeper(depth, 1);
        var list = _cursor.Rest[0] == '[' ? new List<object?>() : null;
        var table = list is null ? new Table() : null;
        var closer = list is null ? "}" : "]";
        _cursor.Position++;
        for (_cursor.SkipLines(); !_cursor.Take(closer); _cursor.SkipLines())
        {
            if (list is null) ReadEntry(table!, depth);
            else list.Add(ReadValue(depth));

            _cursor.SkipLines();
            if (!_cursor.Rest.StartsWith(closer)) _cursor.Expect(",");
        }

        return list ?? (object?)table;
    }

    private T Add<T>(Table table, string key, T value, Origin origin)
        where T : class
    {
        if (!table.TryAdd(key, value)) throw FrontMatterException.RepeatedKey(key, _entry);

        if (table == _root) keys.Add((key, _entry));
        if (origin != Origin.InPlace) _origins[value] = origin;
        return value;
    }

    private Origin OriginOf(object value) => _origins.GetValueOrDefault(value);

    private int Deeper(int depth, int levels) => depth + levels <= maxDepth ? depth + levels : throw FrontMatterException.TooDeep(_entry);
}
