using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.MkDocs;

/// <summary><c>!!! note</c>, <c>??? note</c> and <c>=== "Tab"</c>, whose content is indented.</summary>
internal static partial class IndentedBlocks
{
    private const string SetKind = "===";

    public static SyntaxBlock? OpenAdmonition(SyntaxLine line)
    {
        if (line.Read(Admonition()) is not { } match) return null;

        var type = match.Text("type") ?? "details";
        var title = line.Cut(match, "title");
        bool? isOpen = line.Text[0] == '?' ? match.Text("open") is not null : null;
        return new Box(Callouts.Create(type, title.Length > 0, isOpen, line.IsComponent(type)), Box.WhileIndented)
        {
            Title = title,
            IsFenced = true,
        };
    }

    /// <summary>The first tab's line opens two blocks. The set takes one sign, and leaves the rest of the line to the tab.</summary>
    public static SyntaxBlock? OpenTab(SyntaxLine line)
    {
        if (line.Read(Tab()) is not { } match) return null;
        if (Box.Is(line.Parent, SetKind)) return new Box(Make.Container("tab"), Box.WhileIndented) { Title = line.Cut(match, "label") };
        if (!line.Text.StartsWith(SetKind)) return null;

        line.Skip(1);
        return new Box(Make.Container("tabs"), ContinueSet) { Kind = SetKind, IsFenced = true };
    }

    private static LineRole ContinueSet(SyntaxLine line)
    {
        var isNextTab = line.Text.StartsWith(SetKind) && line.Read(Tab()) is { } tab && !tab.Text("flags")!.Contains('!');
        return line.Text.IsEmpty || line.Indent >= 4 || isNextTab ? LineRole.Inside : LineRole.Outside;
    }

    /// <summary>More words after the type are classes. The title's quotes may be missing, though MkDocs asks for them.</summary>
    [GeneratedRegex(
        @"^(?:!!!|\?\?\?(?<open>\+)?) *(?:(?<type>[A-Za-z][\w-]*)(?>(?: +inline| +end)*)"
            + @"(?:(?>(?: +[\w-]+)*) *""(?<title>.*)""|:? +(?<title>.+))?"
            + @"|""(?<title>.*)"")$")]
    private static partial Regex Admonition();

    [GeneratedRegex(@"^={2,3}(?<flags>[!+]{0,2}) +(?:""(?<label>.+)""|'(?<label>.+)')$")]
    private static partial Regex Tab();
}
