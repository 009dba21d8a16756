using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Templates;

/// <summary><c>{{ name }}</c>, as Jinja, Vue and Liquid write a value.</summary>
internal static partial class Mustache
{
    /// <param name="syntax">The syntax.</param>
    /// <param name="takes">Narrows what counts, by the text between the braces.</param>
    public static void AddMustaches(this MarkdownSyntax syntax, Predicate<string>? takes = null)
    {
        syntax.AddInline('{', reader => reader.Rest.StartsWith("{{") && Read(reader, takes));
        syntax.AddVerbatim('{', (_, text) => text.Read(Braces())?.Length ?? 0);
    }

    private static bool Read(InlineReader reader, Predicate<string>? takes)
    {
        if (reader.Read(Braces()) is not { } match) return !reader.Rest.Contains('}') && reader.HoldBack();

        var code = match.Text("code")!.Trim('-').Trim();
        if (takes?.Invoke(code) == false) return false;

        MarkdownNode node = Script.ReadString(code) is { } text ? new TextNode(text) : new Expression(match.Value, Values.PathOf(code)).ToNode();
        return reader.Add(node, match.Length);
    }

    [GeneratedRegex(@"^\{\{(?<code>(?>""[^""\n]*""|'[^'\n]*'|\{[^{}]*\}|[^{}])+)\}\}")]
    private static partial Regex Braces();
}
