namespace MarkdownBlazor.Features.Repair;

/// <summary>Reads what a writer evidently meant, where CommonMark would garble it. It changes no text.</summary>
internal sealed class RepairPlugin() : MarkdownPlugin("repair", PluginStage.Parse, PluginScope.Node)
{
    private const string Bullets = "•◦▪●‣";

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Allow(Leniency.NestedFences | Leniency.GluedFences | Leniency.FenceIndent);

        syntax.Allow(Leniency.ListIndent | Leniency.NumbersUnderLabel);
        syntax.AllowBullets(Bullets);
        syntax.AddHoldBack(static line => !line.IsWhole && line.Content.TrimEnd(' ') is [var only] && Bullets.Contains(only));

        syntax.Allow(Leniency.TableDelimiters);
        syntax.EndLazyParagraph(StartsTable);

        syntax.Allow(Leniency.MarkdownAfterTag | Leniency.IndentedHtml | Leniency.TagsAsWords);

        syntax.Allow(Leniency.AdjacentNumbers | Leniency.EarlyFootnotes);
        syntax.AddInline('!', LinkSlips.SkipExclamation);
        syntax.RestrictDefinitions(LinkSlips.IsAddress);
        syntax.AllowSpacesInAddress(static (address, _) => LinkSlips.IsSpacedAddress(address));

        syntax.AddInline('*', LooseBold.Match);
        syntax.AddInline('\\', WindowsPaths.Match);
    }

    private static bool StartsTable(SyntaxLine line)
    {
        if (line.Text is not ['|', ..]) return false;

        foreach (var next in line.Following)
        {
            var row = next.Text.TrimStart("> \t");
            return row is ['|', ..] && row.ContainsAny('-', '—', '–') && !row.ContainsAnyExcept("|-—–: \t");
        }

        return false;
    }
}
