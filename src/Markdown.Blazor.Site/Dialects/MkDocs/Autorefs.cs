using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary>
/// mkdocstrings: <c>[text][name]</c> with no definition leads to an API or a heading, and <c>::: name</c> documents an API.
/// </summary>
internal static partial class Autorefs
{
    public static bool Read(InlineReader reader)
    {
        var isIndexOrImage = char.IsLetterOrDigit(reader.Peek(-1)) || reader.Peek(-1) is ']' or ')' or '!';
        if (isIndexOrImage || reader.Read(Reference()) is not { } match || reader.Peek(match.Length) == '(') return false;

        var text = match.Groups["text"];
        var label = match.Text("name") ?? text.Value;
        var name = label.Trim('`');
        if (!Name().IsMatch(name) || reader.IsLinkDefined(label)) return false;

        return reader.Wrap(Make.Link(References.AddressOf(name), default), 1..(1 + text.Length), match.Length);
    }

    /// <summary>Its options follow as indented YAML. A name with no dot may be one of our own containers.</summary>
    public static SyntaxBlock? OpenApi(SyntaxLine line)
    {
        if (line.Read(Api())?.Text("name") is not { } name || line.IsComponent(name) || IsOurs(name)) return null;

        return new Leaf(Build, next => next.Text.IsEmpty || next.Indent >= 2 ? LineRole.Inside : LineRole.Outside);

        void Build(NodeBuilder builder)
        {
            builder.Add(Make.Paragraph(Make.Code(name)).WithAttribute("id", name));
            var message = $"The reference for {Problem.Quote(name)} comes from Python, so only its name shows.";
            builder.Report(builder.Span, DialectCodes.NotRun, message);
        }
    }

    /// <summary>The names that a page's lines give to its APIs and headings. No page can be parsed for them while others are.</summary>
    public static IEnumerable<string> NamesIn(string text)
    {
        var isInFence = false;
        foreach (var line in TextLines.Split(text).Select(line => line.Trim()))
        {
            isInFence ^= line.StartsWith("```", StringComparison.Ordinal);
            if (isInFence) continue;

            var name = line.AsSpan().Read(Api())?.Text("name") ?? line.AsSpan().Read(Id())?.Text("name");
            if (name is not null) yield return name;
            else if (line is ['#', ..]) yield return Slug(line);
        }
    }

    /// <summary>The id that Python-Markdown gives a heading with these words.</summary>
    public static string Slug(string words) =>
        HeadingAnchors.Join(string.Concat(words.Where(c => char.IsLetterOrDigit(c) || c is ' ' or '_' or '-')), c => c == '-');

    private static bool IsOurs(string name) =>
        Callouts.Create(name, hasTitle: true).Name == name || name is "tabs" or "tab" or "if" or "each";

    [GeneratedRegex(@"^\[(?<text>(?>`[^`\n]*`|[^\[\]`])+)\]\[(?<name>[^\[\]\n]+)?\]")]
    private static partial Regex Reference();

    [GeneratedRegex(@"^-{0,2}[A-Za-z_][\w.: -]*(?:\(\))?$")]
    private static partial Regex Name();

    [GeneratedRegex(@"^::: +(?<name>[A-Za-z_][\w.]*)$")]
    private static partial Regex Api();

    [GeneratedRegex(@"\{:? ?#(?<name>[\w.:-]+)")]
    private static partial Regex Id();
}
