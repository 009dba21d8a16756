namespace MarkdownBlazor.Parsing.Seams;

/// <summary>Where one reading of a text may put seams. The default value puts none.</summary>
/// <param name="Spacing">The fewest characters between two seams of a container, and before its first.</param>
/// <param name="OnlyLastRows">Whether only a list, table or fence may have seams that is all of the text's last block.</param>
internal readonly record struct SeamRule(int Spacing, bool OnlyLastRows)
{
    public bool AllowsAny => Spacing > 0;
}
