using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Parsing.Rules;

/// <summary>Keeps what plugins define among the links' definitions, so that one table tracks who has read what.</summary>
internal static class PluginDefinitions
{
    /// <summary>No link's label starts with a space.</summary>
    public static string KeyOf(string name) => $" {name}";

    /// <summary>An address would be encoded, so the value travels as the title.</summary>
    public static LinkTarget TargetOf(string value) => new("", value);

    public static string? ValueOf(Definition? definition) => definition is null ? null : definition.Target.Title ?? "";
}
