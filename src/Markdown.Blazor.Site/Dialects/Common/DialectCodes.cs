namespace MarkdownBlazor.Site.Dialects.Common;

/// <summary>Programs match on these, so a code never changes its meaning. docs/diagnostics.md lists them.</summary>
internal static class DialectCodes
{
    public const string UnknownTag = "MB010";
    public const string UnknownDirective = "MB011";
    public const string Unpaired = "MB019";
    public const string NotRun = "MB100";
    public const string UnresolvedReference = "MB101";
    public const string Simplified = "MB102";
    public const string BadNavigation = "MB103";
    public const string MissingComponent = "MB104";
    public const string LikelyDialect = "MB105";
}
