namespace MarkdownBlazor.Site.Text;

/// <summary>Programs match on these, so a code never changes its meaning. docs/diagnostics.md lists them.</summary>
internal static class SiteCodes
{
    public const string DeadLink = "MB080";
    public const string DeadAnchor = "MB081";
    public const string MissingImage = "MB082";
    public const string LetterCase = "MB083";
    public const string UndefinedReference = "MB084";
    public const string BadInclude = "MB085";
    public const string IncludeCycle = "MB086";
    public const string MissingPart = "MB087";
    public const string SharedAddress = "MB088";
    public const string UnreadableFile = "MB089";
    public const string UnreadableRule = "MB090";
    public const string BadSetting = "MB091";
    public const string UnlistedPage = "MB092";
    public const string StrayTabContent = "MB093";
}
