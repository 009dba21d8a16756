using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Builds plain values from YAML. Tags never name a type to create.</summary>
internal sealed class YamlReader(int maxDepth, int maxGrowth, YamlSlips slips)
{
    private readonly Dictionary<string, Item> _anchors = [];
    private long _growth;

    /// <summary>Returns null if the text is not a mapping. The places of the top-level keys are added to <paramref name="keys"/>.</summary>
    public static IReadOnlyDictionary<string, object?>? Read(
        string text, int maxDepth, int maxGrowth, List<(string Key, int Offset)> keys, YamlSlips slips)
    {
        if (YamlParser.Parse(text, maxDepth, slips) is not { Kind: YamlKind.Map } root) return null;
        for (var i = 0; i < root.Children.Count; i += 2) keys.Add((root.Children[i].Text, root.Children[i].Offset));
        return (IReadOnlyDictionary<string, object?>?)new YamlReader(maxDepth, maxGrowth, slips).ReadItem(root, 1).Value;
    }

    private Item ReadItem(YamlNode node, int depth)
    {
        if (node.Typed is not { } typed) return ReadAsYaml(node, depth);
        try
        {
            return ReadAsYaml(node, depth);
        }
        catch (FrontMatterException fault) when (slips.CanForgive(fault))
        {
            slips.AddValue(node.Offset);
            return new(typed, typed.Length + 1, 0);
        }
    }

    private Item ReadAsYaml(YamlNode node, int depth)
    {
        if (node.Kind == YamlKind.Alias) return Resolve(node, depth);
        if (!node.IsScalar && depth > maxDepth) throw FrontMatterException.TooDeep(node.Offset);
        var item = node.IsScalar ? new Item(FrontMatterSpelling.Keep(YamlScalar.Read(node), node.Text), node.Text.Length + 1, 0)
            : node.Kind == YamlKind.List ? ReadList(node, depth)
            : ReadMap(node, depth);
        if (node.Anchor is not null) _anchors[node.Anchor] = item;
        return item;
    }

    /// <summary>An alias shares its value, but whoever walks the values pays for each use.</summary>
    private Item Resolve(YamlNode alias, int depth)
    {
        var offset = alias.Offset;
        if (!_anchors.TryGetValue(alias.Text, out var item))
            throw new FrontMatterException($"The alias {Notice.Quote(alias.Text)} has no finished anchor before it.", offset);
        if (depth - 1 + item.Height > maxDepth) throw FrontMatterException.TooDeep(offset);
        _growth += item.Size;
        return _growth <= maxGrowth
            ? item
            : throw new FrontMatterException("Its aliases add more text than Limits:MaxGrowth allows.", offset) { IsLimit = true };
    }

    private Item ReadList(YamlNode node, int depth)
    {
        var values = new List<object?>();
        var list = new Item(values.AsReadOnly(), 1, 1);
        foreach (var child in node.Children)
        {
            var item = ReadItem(child, depth + 1);
            values.Add(item.Value);
            list = list.Holding(item);
        }
        return list;
    }

    private Item ReadMap(YamlNode node, int depth)
    {
        var values = new Dictionary<string, object?>();
        var map = new Item(values.AsReadOnly(), 1, 1);
        HashSet<string>? merged = null;
        for (var i = 0; i < node.Children.Count; i += 2)
        {
            var key = node.Children[i];
            if (!key.IsScalar)
                throw new FrontMatterException("A key is not plain text. Put quotes around a value that starts with a brace.", key.Offset);
            map = map.Holding(ReadItem(key, depth + 1));
            var item = ReadItem(node.Children[i + 1], depth + 1);
            map = map.Holding(item);
            if (key is { Text: "<<", Kind: YamlKind.Plain }) Merge(item.Value, values, merged ??= [], key.Offset);
            else
            {
                var isRepeated = merged?.Remove(key.Text) != true && values.ContainsKey(key.Text);
                if (isRepeated) slips.AddRepeatedKey(key);
                values[key.Text] = item.Value;
            }
        }
        return map;
    }

    private static void Merge(object? source, Dictionary<string, object?> values, HashSet<string> merged, int offset)
    {
        foreach (var item in source as IReadOnlyList<object?> ?? [source])
        {
            if (item is not IReadOnlyDictionary<string, object?> map)
                throw new FrontMatterException("Only mappings can be merged with '<<'.", offset);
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
