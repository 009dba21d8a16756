using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Docfx;

/// <summary>Each <c># [Label](#tab/id)</c> starts a tab, and a rule ends the set.</summary>
internal static partial class TabHeadings
{
    private const string SetKind = "#tab";

    /// <summary>The first heading opens two blocks. The set takes its number signs, and leaves the rest of the line to the tab.</summary>
    public static SyntaxBlock? Open(SyntaxLine line)
    {
        if (line.Read(Heading()) is not { } match) return null;
        if (Box.Is(line.Parent, SetKind)) return OpenTab(line, match);
        if (match.Text("signs") is not { } signs) return null;

        line.Skip(signs.Length);
        return new Box(Make.Container("tabs"), next => next.Read(Rule()) is null ? LineRole.Inside : LineRole.End)
        {
            Kind = SetKind,
            IsFenced = true,
        };
    }

    private static Box OpenTab(SyntaxLine line, Match match)
    {
        // A tab that depends on another set shows with its condition, so that every panel can be reached.
        if (match.Text("condition") is { } condition)
        {
            var label = Make.Label(new TextNode($"{match.Text("label")} ({condition})"));
            return new(Make.Container("tab", label), UntilNextTab) { IsFenced = true };
        }

        return new(Make.Container("tab"), UntilNextTab) { Title = line.Cut(match, "label"), IsFenced = true };
    }

    private static LineRole UntilNextTab(SyntaxLine line) =>
        line.Indent < 4 && line.Read(Heading())?.Text("signs") is not null ? LineRole.Outside : LineRole.Inside;

    [GeneratedRegex(@"^(?:(?<signs>#{1,6})\s+)?\[(?<label>[^\]]+)\]\(#tab/[^/)]+(?:/(?<condition>[^)]+))?/?\)[\s#]*$")]
    private static partial Regex Heading();

    [GeneratedRegex(@"^([-*_])(?: *\1){2,}$")]
    private static partial Regex Rule();
}
