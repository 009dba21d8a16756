using MarkdownBlazor.Tree;
using Tomlyn;
using Tomlyn.Parsing;

namespace MarkdownBlazor.Features.FrontMatter;

/// <summary>Builds plain values from Tomlyn's events, which open a table again for each header or dotted key that adds to it.</summary>
internal sealed class TomlReader(string text, TomlParser parser, int maxDepth, List<(string Key, int Offset)> keys)
{
    private int _offset;

    /// <summary>Returns null if the text holds no key. The places of the top-level keys are added to <paramref name="keys"/>.</summary>
    public static IReadOnlyDictionary<string, object?>? Read(string text, int maxDepth, List<(string Key, int Offset)> keys)
    {
        // The parser's own limit lies beyond ours, so that too much nesting is not taken for bad syntax.
        var parser = TomlParser.Create(
            text, new TomlParserOptions { DecodeScalars = true }, new TomlSerializerOptions { MaxDepth = maxDepth + 2 });
        return new TomlReader(text, parser, maxDepth, keys).ReadDocument();
    }

    private IReadOnlyDictionary<string, object?>? ReadDocument()
    {
        var root = new Dictionary<string, object?>();
        try
        {
            Next();
            Next();
            ReadTable(root, 1);
        }
        catch (TomlException fault)
        {
            var first = fault.Diagnostics.FirstOrDefault();
            var offset = first?.Span.Offset ?? fault.Offset ?? _offset;

            // The end of the text has no position of its own.
            throw FrontMatterException.FromParser(first?.Message ?? fault.Message, offset < 0 ? text.Length : Math.Max(offset, _offset));
        }
        catch (Exception fault) when (fault is ArgumentException or InvalidOperationException or FormatException or OverflowException)
        {
            throw new FrontMatterException("A value is malformed.", _offset);
        }
        return root.Count == 0 ? null : FrontMatterValues.ToPlainMap(root);
    }

    private TomlParseEventKind Next()
    {
        if (!parser.MoveNext()) throw new FrontMatterException("It ends too early.", _offset);
        if (parser.Current.Kind == TomlParseEventKind.PropertyName) _offset = parser.Current.Span?.Offset ?? _offset;
        return parser.Current.Kind;
    }

    private Dictionary<string, object?> ReadTable(Dictionary<string, object?> table, int depth)
    {
        if (depth > maxDepth) throw FrontMatterException.TooDeep(_offset);
        while (Next() == TomlParseEventKind.PropertyName)
        {
            var key = parser.GetPropertyName();
            if (depth == 1) keys.Add((key, _offset));
            var kind = Next();
            if (table.TryGetValue(key, out var earlier)) Reopen(key, earlier, kind, depth + 1);
            else table[key] = ReadValue(kind, depth + 1);
        }
        return table;
    }

    private void Reopen(string key, object? earlier, TomlParseEventKind kind, int depth)
    {
        // Only a value that is written in place has a span.
        if (parser.Current.Span is not null) throw FrontMatterException.RepeatedKey(key, _offset);
        _ = (kind, earlier) switch
        {
            (TomlParseEventKind.StartTable, Dictionary<string, object?> table) => ReadTable(table, depth),
            (TomlParseEventKind.StartTable, List<object?> and [.., Dictionary<string, object?> last]) => ReadTable(last, depth + 1),
            (TomlParseEventKind.StartArray, List<object?> list) => (object)ReadList(list, depth),
            _ => throw FrontMatterException.RepeatedKey(key, _offset),
        };
    }

    private List<object?> ReadList(List<object?> list, int depth)
    {
        if (depth > maxDepth) throw FrontMatterException.TooDeep(_offset);
        while (Next() is not TomlParseEventKind.EndArray and var kind) list.Add(ReadValue(kind, depth + 1));
        return list;
    }

    private object? ReadValue(TomlParseEventKind kind, int depth) => kind switch
    {
        TomlParseEventKind.StartTable => ReadTable([], depth),
        TomlParseEventKind.StartArray => ReadList([], depth),
        TomlParseEventKind.Integer => AsTyped(parser.Current.GetInt64()),
        TomlParseEventKind.Float => AsTyped(parser.Current.GetDouble()),
        TomlParseEventKind.Boolean => parser.Current.GetBoolean(),
        TomlParseEventKind.DateTime => AsTyped(ToDate(parser.Current.GetTomlDateTime())),
        _ => parser.GetString(),
    };

    private object? AsTyped(object scalar) =>
        FrontMatterSpelling.Keep(scalar, parser.Current.Span is { } span ? text.Substring(span.Offset, span.Length) : null);

    private static object ToDate(TomlDateTime value) => value.Kind switch
    {
        TomlDateTimeKind.LocalDate => DateOnly.FromDateTime(value.DateTime.DateTime),
        TomlDateTimeKind.LocalTime => TimeOnly.FromDateTime(value.DateTime.DateTime),
        TomlDateTimeKind.LocalDateTime => value.DateTime.DateTime,
        _ => (object)value.DateTime,
    };
}
