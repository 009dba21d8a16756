namespace MarkdownBlazor.Tree;

/// <summary>Programs match on these, so a code never changes its meaning. docs/diagnostics.md lists them.</summary>
internal static class DiagnosticCodes
{
    public const string SourceTooLong = "MB001";
    public const string TooDeep = "MB002";
    public const string TooManyComponents = "MB003";
    public const string TableTooLarge = "MB004";
    public const string TooManyDiagnostics = "MB005";
    public const string TooMuchGrowth = "MB006";
    public const string TooComplex = "MB007";
    public const string LegacyEncoding = "MB008";
    public const string BinaryFile = "MB009";

    public const string UnknownTag = "MB010";
    public const string UnknownDirective = "MB011";
    public const string UnknownShortcode = "MB012";
    public const string UnknownParameter = "MB013";
    public const string BadValue = "MB014";
    public const string MissingParameter = "MB015";
    public const string UnexpectedChildren = "MB016";
    public const string ForbiddenParameter = "MB017";
    public const string RejectedCall = "MB018";
    public const string UnpairedTag = "MB019";

    public const string RefusedElement = "MB020";
    public const string RefusedAttribute = "MB021";
    public const string RefusedUrl = "MB022";
    public const string RefusedStyle = "MB023";
    public const string UnclosedComment = "MB024";
    public const string AttributeOutOfScope = "MB025";

    public const string BadFrontMatter = "MB030";
    public const string UnusedFootnote = "MB031";
    public const string ExtraTableCells = "MB032";
    public const string UnnamedSlot = "MB033";

    public const string UnclosedMask = "MB040";
    public const string TextWithheld = "MB041";

    public const string IslandIsStatic = "MB050";

    public const string BadJson = "MB060";
}
