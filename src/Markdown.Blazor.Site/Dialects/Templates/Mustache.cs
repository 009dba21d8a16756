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
        // After a dollar sign they are a quoted piece of a CI script.
        syntax.AddInline('{', reader => reader.Rest.StartsWith("{{") && reader.Peek(-1) != '$' && Read(reader, takes));
        syntax.AllowSpacesInAddress((address, _) => address.Contains("{{ ", StringComparison.Ordinal));
        syntax.AddVerbatim('{', (_, text) => text.Read(Braces())?.Length ?? 0);
    }

    /// <summary>Makes placeholders of the values in the addresses of links and images.</summary>
    public static Nodes InAddresses(Nodes nodes) => nodes.Rewrite<ElementNode>(element =>
    {
        var name = element.Name == "a" ? "href" : "src";
        if (element.GetAttribute(name) is not { } address) return [element];

        var meant = InAddress().Replace(address, match =>
            Variables.PathOf(match.Text("code")!) is { } path ? $"{{${path}??}}" : match.Value);
        return [meant == address ? element : element.WithAttribute(name, meant)];
    });

    private static bool Read(InlineReader reader, Predicate<string>? takes)
    {
        if (reader.Read(Braces()) is not { } match) return !reader.Rest.Contains('}') && reader.HoldBack();

        var code = match.Text("code")!.Trim('-').Trim();
        if (takes?.Invoke(code) == false) return false;

        if (Script.ReadString(code) is { } text) return reader.Add(new TextNode(text), match.Length);

        return reader.Add(new Expression(match.Value, Variables.PathOf(code)).ToNode(), match.Length);
    }

    [GeneratedRegex(@"^\{\{(?<code>(?>""[^""\n]*""|'[^'\n]*'|\{[^{}]*\}|[^{}])+)\}\}")]
    private static partial Regex Braces();

    [GeneratedRegex(@"(?:\{|%7B){2}(?: |%20)?(?<code>[\w$.-]+)(?: |%20)?(?:\}|%7D){2}")]
    private static partial Regex InAddress();
}
