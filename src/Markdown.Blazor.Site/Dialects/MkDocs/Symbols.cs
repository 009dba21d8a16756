using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary><c>++ctrl+c++</c>, <c>^^new^^</c> and <c>:material-check:</c>.</summary>
internal static partial class Symbols
{
    public static bool ReadKeys(InlineReader reader)
    {
        var isInWord = char.IsLetterOrDigit(reader.Peek(-1)) || reader.Peek(-1) == '+';
        if (isInWord || reader.Read(Keys()) is not { } match) return false;

        var keys = match.Groups["key"].Captures.Select(key => new ElementNode("kbd", new TextNode(NameOfKey(key.Value))));
        Nodes joined = [.. keys.SelectMany(key => new MarkdownNode[] { new TextNode("+"), key }).Skip(1)];
        return reader.Add(new ElementNode("span", joined), match.Length);
    }

    public static bool ReadInsertion(InlineReader reader) =>
        reader.Read(Insertion()) is { } match && reader.Wrap(new ElementNode("ins"), 2..(match.Length - 2), match.Length);

    /// <summary>
    /// We ship no icons. The app's <c>icon</c> component gets the name, and without one those that say something become characters.
    /// </summary>
    public static bool ReadIcon(InlineReader reader)
    {
        if (reader.Read(Icon()) is not { } match) return false;

        var name = match.Text("name")!;
        if (reader.IsComponent("icon"))
            return reader.Add(new ComponentNode("icon", CallForm.Text).WithAttribute("name", name), match.Length);

        var character = CharacterFor(name);
        if (character.Length == 0)
        {
            var message = $"No component is registered as 'icon', so {Problem.Quote(name)} does not show.";
            reader.Report(reader.SpanOf(0, match.Length), DialectCodes.UnknownTag, message, DiagnosticSeverity.Info);
        }
        return reader.Add(new TextNode(character), match.Length);
    }

    private static string NameOfKey(string key) =>
        key is ['"' or '\'', .. var own, _] ? own : string.Join(' ', key.Split('-').Select(Make.Capitalized));

    private static string[] WordsOf(string icon) => [.. icon.Split('-').Skip(1).SkipWhile(word => word is "solid" or "regular")];

    private static string CharacterFor(string icon) => WordsOf(icon) switch
    {
        ["check", ..] => "✓",
        ["close" or "x" or "xmark", ..] => "✗",
        ["arrow", "right", ..] => "→",
        ["arrow", "left", ..] => "←",
        ["alert", ..] => "⚠",
        ["star", ..] => "★",
        ["heart", ..] => "♥",
        _ => "",
    };

    [GeneratedRegex(@"^\+\+(?<key>[\w-]+|""[^""\n]+""|'[^'\n]+')(?:\+(?<key>[\w-]+|""[^""\n]+""|'[^'\n]+'))*\+\+")]
    private static partial Regex Keys();

    [GeneratedRegex(@"^\^\^(?!\s)[^^`]+(?<!\s)\^\^")]
    private static partial Regex Insertion();

    [GeneratedRegex(@"^:(?<name>(?:material|octicons|fontawesome|simple|lucide)-[a-z\d_-]+):(?:\{[^{}\n]*\})?")]
    private static partial Regex Icon();
}
