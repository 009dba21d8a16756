using System.Globalization;
using MarkdownBlazor.Site.Navigation;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>A tool's YAML or JSON file, read by the parser of front matter.</summary>
internal sealed class SettingsFile
{
    private static readonly MarkdownProcessor Reader = new();

    private readonly string _path;
    private readonly string _text;
    private int _searched, _line = 1;

    private SettingsFile(string path, string text, object? value)
    {
        _path = path;
        _text = text;
        Value = value;
    }

    public object? Value { get; }

    /// <summary>Gives null for a file that cannot be read, and reports it.</summary>
    public static SettingsFile? Parse(string path, string text, NavigationBuilder navigation)
    {
        const int AddedLines = 2;
        var lines = TextLines.Split(text).Select(line => line.TrimEnd() == "---" ? "" : "  " + line.Replace('\t', ' '));
        var tree = Reader.Parse($"---\nroot:\n{string.Join('\n', lines)}\n---\n");
        if (tree.FrontMatter.TryGetValue("root", out var value)) return new(path, text, value);

        var line = tree.Diagnostics.Count == 0 ? 1 : tree.Diagnostics[0].Position.Line - AddedLines;
        var message = "This cannot be read as YAML or JSON, so the navigation comes from the folders.";
        navigation.Problems.Add(Problem.Error(DialectCodes.BadNavigation, new SourcePosition(line, 1).In(path), message));
        return null;
    }

    public static SettingsFile? Read(string path, NavigationBuilder navigation) =>
        navigation.ReadText(path) is { } text ? Parse(path, text, navigation) : null;

    public static object? Member(object? map, string key) => (map as IReadOnlyDictionary<string, object?>)?.GetValueOrDefault(key);

    public static string? Words(object? value) =>
        value is string or IFormattable ? Convert.ToString(value, CultureInfo.InvariantCulture) : null;

    public static double? Number(object? value) =>
        double.TryParse(Words(value), NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;

    /// <summary>Where a value stands. Ask in the file's order.</summary>
    public SourcePosition PositionOf(string value)
    {
        var at = Math.Max(_searched, _text.IndexOf(value, _searched, StringComparison.Ordinal));
        _line += _text.AsSpan(_searched..at).Count('\n');
        _searched = at;
        return new SourcePosition(_line, at - _text.AsSpan(0, at).LastIndexOf('\n')).In(_path);
    }
}
