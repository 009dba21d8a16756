using System.Globalization;
using System.Text.RegularExpressions;

namespace MarkdownBlazor.Tests;

/// <summary>The pages that list all of something agree with the source.</summary>
public partial class ReferenceListTests
{
    [Fact]
    public void The_diagnostics_page_lists_exactly_the_codes_in_the_source() =>
        Assert.Equal(InLibraries(Code()), new ManualPage("docs/diagnostics.md").Rows("Codes").Select(row => row[0]));

    [Fact]
    public void The_options_page_lists_exactly_the_configuration_keys()
    {
        var page = new ManualPage("docs/options.md");
        var listed = page.Rows("Switches").Concat(page.Rows("Other keys")).Select(row => row[0]);
        Assert.Equal(
            KeysOf(new MarkdownOptions(), "").Select(key => key.Name).Order(StringComparer.Ordinal),
            listed.Order(StringComparer.Ordinal));
    }

    [Fact]
    public void The_options_page_gives_the_real_defaults()
    {
        var listed = new ManualPage("docs/options.md").Rows("Other keys").ToDictionary(row => row[0], row => row[1]);
        Assert.All(KeysOf(new MarkdownOptions(), "").Where(key => key.Default is IConvertible), key =>
            Assert.Equal(Convert.ToString(key.Default, CultureInfo.InvariantCulture), listed[key.Name], ignoreCase: key.Default is bool));
    }

    [Fact]
    public void The_options_page_lists_each_word_that_the_source_translates() =>
        Assert.Equal(
            "",
            string.Join(
                " | ",
                InLibraries(Word())
                    .Where(word => !new ManualPage("docs/options.md").Text.Contains($"`{word}`", StringComparison.Ordinal))));

    [Fact]
    public void The_plugins_page_lists_the_built_in_plugins_in_running_order()
    {
        var everything = Settings.Bind(KeysOf(new MarkdownOptions(), "")
            .Where(key => key.Default is false || key.Name.EndsWith(":Enabled", StringComparison.Ordinal))
            .Select(key => $"{key.Name}=true").Append("Headings:LevelOffset=1"));
        var listed = new ManualPage("docs/plugins.md")
            .Rows("Built-in plugins")
            .SelectMany(row => row[1].Split(", ").Select(name => $"{row[0]} {name}"));
        Assert.Equal(new MarkdownProcessor(everything).Plugins.Select(plugin => $"{plugin.Stage} {plugin.Name}"), listed);
    }

    private static IEnumerable<string> InLibraries(Regex pattern) =>
        Checkout.Sources("src").Where(path => !Path.GetRelativePath(Checkout.Root, path).Contains(".Demo", StringComparison.Ordinal))
            .SelectMany(path => pattern.Matches(File.ReadAllText(path)))
            .Select(match => match.Groups[1].Value)
            .Distinct()
            .Order(StringComparer.Ordinal);

    private static IEnumerable<(string Name, object? Default)> KeysOf(object section, string prefix) =>
        from property in section.GetType().GetProperties()
        let type = property.PropertyType
        where property.GetIndexParameters().Length == 0 && type != typeof(ComponentMap) && !type.IsSubclassOf(typeof(Delegate))
        let value = property.GetValue(section)
        from key in type.IsClass && type != typeof(string) ? KeysOf(value, $"{prefix}{property.Name}:") : [(prefix + property.Name, value)]
        select key;

    [GeneratedRegex("\"(MB[0-9]{3})\"")]
    private static partial Regex Code();

    [GeneratedRegex("[Ll]abels\\[\"([^\"]+)\"\\]")]
    private static partial Regex Word();
}
