using SharpYaml;
using SharpYaml.Events;

namespace MarkdownBlazor;

/// <summary>Builds plain values from SharpYaml's events. Tags never name a type to create.</summary>
internal sealed class YamlReader(IParser parser, int maxDepth, int maxGrowth)
{
    private readonly Dictionary<string, Item> _anchors = [];
    private long _growth;

    /// <summary>Returns null if the text does not start a mapping.</summary>
    public static IReadOnlyDictionary<string, object?>? Read(string text, int maxDepth, int maxGrowth)
    {
        // The parser's own limit lies beyond ours, so that too much nesting is not taken for bad syntax.
        var parser = Parser.CreateParser(new StringReader(text), maxDepth + 2);
        var values = new YamlReader(parser, maxDepth, maxGrowth).ReadDocument();

        // The scanner takes NUL for the end of the text, which would drop the rest unseen.
        if (text.IndexOf('\0', StringComparison.Ordinal) is var nul and >= 0) throw new FrontMatterException("It holds a NUL character.", nul);
        return values;
    }

    private IReadOnlyDictionary<string, object?>? ReadDocument()
    {
        Next();
        if (Next() is not DocumentStart || Next() is not MappingStart root) return null;
        var values = (IReadOnlyDictionary<string, object?>?)ReadItem(root, 1).Value;
        Next();
        if (Next() is not StreamEnd and var extra) throw new FrontMatterException("A second document follows the first.", extra.Start.Index);
        return values;
    }

    private ParsingEvent Next()
    {
        var offset = parser.Current?.End.Index ?? 0;
        try
        {
            return parser.MoveNext() && parser.Current is { } current ? current : throw new FrontMatterException("It ends too early.", offset);
        }
        catch (YamlException fault)
        {
            // The message starts with a position that is counted from the fence.
            var start = fault.Message.IndexOf("): ", StringComparison.Ordinal);
            throw FrontMatterException.FromParser(start < 0 ? fault.Message : fault.Message[(start + 3)..], fault.Start.Index);
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException or FormatException or OverflowException)
        {
            throw new FrontMatterException("An anchor, tag or escape is malformed.", offset);
        }
    }

    private Item ReadItem(ParsingEvent start, int depth)
    {
        if (start is AnchorAlias alias) return Resolve(alias, depth);
        if (start is not Scalar && depth > maxDepth) throw FrontMatterException.TooDeep(start.Start.Index);
        var item = start switch
        {
            Scalar scalar => new Item(YamlScalar.Read(scalar), scalar.Value.Length + 1, 0),
            SequenceStart => ReadList(depth),
            MappingStart => ReadMap(depth),
            _ => throw new FrontMatterException("A value is missing.", start.Start.Index),
        };
        if (start is NodeEvent { Anchor: { Length: > 0 } anchor }) _anchors[anchor] = item;
        return item;
    }

    /// <summary>An alias shares its value, but whoever walks the values pays for each use.</summary>
    private Item Resolve(AnchorAlias alias, int depth)
    {
        var offset = alias.Start.Index;
        if (!_anchors.TryGetValue(alias.Value, out var item)) throw new FrontMatterException($"The alias {Notice.Quote(alias.Value)} has no finished anchor before it.", offset);
        if (depth - 1 + item.Height > maxDepth) throw FrontMatterException.TooDeep(offset);
        _growth += item.Size;
        return _growth <= maxGrowth ? item : throw new FrontMatterException("Its aliases add more text than Limits:MaxGrowth allows.", offset, isOverLimit: true);
    }

    private Item ReadList(int depth)
    {
        var values = new List<object?>();
        var list = new Item(values.AsReadOnly(), 1, 1);
        while (Next() is not SequenceEnd and var start)
        {
            var item = ReadItem(start, depth + 1);
            values.Add(item.Value);
            list = list.Holding(item);
        }
        return list;
    }

    private Item ReadMap(int depth)
    {
        var values = new Dictionary<string, object?>();
        var map = new Item(values.AsReadOnly(), 1, 1);
        HashSet<string>? merged = null;
        while (Next() is not MappingEnd and var start)
        {
            if (start is not Scalar key) throw new FrontMatterException("A key is not plain text. Put quotes around a value that starts with a brace.", start.Start.Index);
            map = map.Holding(ReadItem(key, depth + 1));
            var item = ReadItem(Next(), depth + 1);
            map = map.Holding(item);
            if (key is { Value: "<<", Style: ScalarStyle.Plain }) Merge(item.Value, values, merged ??= [], key.Start.Index);
            else if (merged?.Remove(key.Value) == true) values[key.Value] = item.Value;
            else if (!values.TryAdd(key.Value, item.Value)) throw FrontMatterException.RepeatedKey(key.Value, key.Start.Index);
        }
        return map;
    }

    private static void Merge(object? source, Dictionary<string, object?> values, HashSet<string> merged, int offset)
    {
        foreach (var item in source as IReadOnlyList<object?> ?? [source])
        {
            if (item is not IReadOnlyDictionary<string, object?> map) throw new FrontMatterException("Only mappings can be merged with '<<'.", offset);
            foreach (var (key, value) in map)
            {
                if (values.TryAdd(key, value)) merged.Add(key);
            }
        }
    }

    /// <summary>A value, with its characters and its levels of nesting once every alias is written out.</summary>
    private readonly record struct Item(object? Value, long Size, int Height)
    {
        public Item Holding(Item child) => new(Value, Size + child.Size, Math.Max(Height, child.Height + 1));
    }
}
