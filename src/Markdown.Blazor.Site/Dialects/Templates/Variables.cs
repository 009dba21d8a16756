using System.Text.RegularExpressions;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary>Maps a template's variables to the view's data.</summary>
internal static partial class Variables
{
    private static readonly string[] FrontMatterNames = ["markdoc.frontmatter.", "frontmatter.", "page.meta."];

    /// <summary>Our path for a variable, or null if the text is anything more.</summary>
    public static string? PathOf(string code)
    {
        var path = QuotedKey().Replace(code.Trim(), ".$1");
        if (!Variable().IsMatch(path)) return null;

        path = path.TrimStart('$');
        var prefix = Array.Find(FrontMatterNames, name => path.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        return prefix is null ? path : "page." + path[prefix.Length..];
    }

    /// <summary>With no children it shows nothing, and not its own syntax, where the view lacks the value.</summary>
    public static DataNode Placeholder(string path, SourceSpan span) => DataNode.Value($"{{${path}}}") with { Children = [], Span = span };

    [GeneratedRegex(@"\[[""']([\w-]+)[""']\]")]
    private static partial Regex QuotedKey();

    [GeneratedRegex(@"^\$?[A-Za-z_][\w-]*(?:\.[\w-]+|\[\d+\])*$")]
    private static partial Regex Variable();
}
