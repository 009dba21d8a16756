namespace MarkdownBlazor.Features.Repair;

/// <summary>Reads what a writer evidently meant, where CommonMark would garble it. It changes no text.</summary>
internal sealed class RepairPlugin() : MarkdownPlugin("repair", PluginStage.Parse, PluginScope.Node)
{
    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Allow(Leniency.NestedFences | Leniency.GluedFences | Leniency.FenceIndent);

        syntax.Allow(Leniency.ListIndent | Leniency.NumbersUnderLabel);
        syntax.AllowBullets(LineSlips.Bullets);
        syntax.AddHoldBack(LineSlips.IsLoneBullet);
        syntax.AddInline('\n', LineSlips.BreakBeforeBullet);
        syntax.EndLazyParagraph(LineSlips.IsLabelOfList);

        syntax.Allow(Leniency.TableDelimiters);
        syntax.EndLazyParagraph(LineSlips.StartsTable);

        syntax.Allow(Leniency.MarkdownAfterTag | Leniency.IndentedHtml | Leniency.TagsAsWords);

        syntax.Allow(Leniency.AdjacentNumbers | Leniency.EarlyFootnotes);
        syntax.AddInline('!', LinkSlips.SkipExclamation);
        syntax.RestrictDefinitions(LinkSlips.IsAddress);
        syntax.AllowSpacesInAddress(static (address, _) => LinkSlips.IsSpacedAddress(address));

        syntax.AddInline('*', LooseBold.Match);
        syntax.AddInline('\\', WindowsPaths.Match);
    }
}
