using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;
using MarkdownBlazor.Site.Text;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary><c>*[HTML]: Hypertext Markup Language</c> explains that word wherever it stands in the file.</summary>
internal static partial class Abbreviations
{
    public static void AddAbbreviations(this MarkdownSyntax syntax)
    {
        syntax.AddBlock("*", Define);
        for (var letter = 'A'; letter <= 'Z'; letter++) syntax.AddInline(letter, Read);
    }

    private static Leaf? Define(SyntaxLine line)
    {
        if (line.Read(Definition()) is not { } match) return null;

        var term = match.Text("term")!;
        if (Word().Match(term).Value == term && line.Define(KeyOf(term), match.Text("meaning")!.Trim())) return Leaf.Blank();

        var message = $"{Problem.Quote(term)} gets no explanation. Only one word with two capitals or more can have one.";
        return Leaf.Line(builder => builder.Report(builder.Span, DialectCodes.Simplified, message, DiagnosticSeverity.Info));
    }

    private static bool Read(InlineReader reader)
    {
        var isInWord = char.IsLetterOrDigit(reader.Peek(-1)) || reader.Peek(-1) == '_';
        if (isInWord || reader.Read(Word()) is not { } word) return false;
        if (reader.Lookup(KeyOf(word.Value)) is not { Length: > 0 } meaning) return false;

        return reader.Add(new ElementNode("abbr", new TextNode(word.Value)).WithAttribute("title", meaning), word.Length);
    }

    private static string KeyOf(string term) => "abbr:" + term;

    /// <summary>The meaning is copied to each use, so it is bounded.</summary>
    [GeneratedRegex(@"^\*\[(?<term>[^\]]+)\] ?:(?<meaning>.{0,300})")]
    private static partial Regex Definition();

    [GeneratedRegex(@"^[A-Z][a-z\d]{0,20}[A-Z][A-Za-z\d]{0,20}\b")]
    private static partial Regex Word();
}
