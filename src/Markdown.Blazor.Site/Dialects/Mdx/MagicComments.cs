using System.Text.RegularExpressions;
using MarkdownBlazor.Site.Dialects.Common;

namespace MarkdownBlazor.Site.Dialects.Mdx;

/// <summary>Docusaurus marks lines of code with comments that have a line to themselves.</summary>
internal static partial class MagicComments
{
    public static CodeMarkPlugin Plugin() => new("mdx-code", ["highlight-"], Read);

    private static List<CodeLine> Read(string[] lines)
    {
        var shown = new List<CodeLine>();
        var isInRange = false;
        var marksNext = false;
        foreach (var line in lines)
        {
            var marker = line.AsSpan().Trim().Read(Comment())?.Text("marker");
            if (marker is null) shown.Add(new(line, isInRange || marksNext));
            if (marker is "start" or "end") isInRange = marker == "start";
            marksNext = marker == "next-line";
        }
        return shown;
    }

    [GeneratedRegex(@"^(?://|\{?\s*/\*|#|<!--|--|%|;+|'|\(\*)\s*highlight-(?<marker>next-line|start|end)\s*(?:\*/\s*\}?|-->|\*\))?$")]
    private static partial Regex Comment();
}
