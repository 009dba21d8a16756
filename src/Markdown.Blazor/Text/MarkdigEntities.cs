using AngleSharp.Common;
using AngleSharp.Dom;
using Markdig.Helpers;

namespace MarkdownBlazor.Text;

/// <summary>Gives the HTML tokenizer Markdig's table of entities, so that an app downloads one table and not two.</summary>
internal sealed class MarkdigEntities : IEntityProviderExtended
{
    /// <summary>The names that HTML also reads without their semicolon, each between two spaces.</summary>
    private const string Legacy =
        " Aacute aacute Acirc acirc acute AElig aelig Agrave agrave AMP amp Aring aring Atilde atilde Auml auml brvbar Ccedil ccedil cedil "
        + "cent COPY copy curren deg divide Eacute eacute Ecirc ecirc Egrave egrave ETH eth Euml euml frac12 frac14 frac34 GT gt Iacute "
        + "iacute Icirc icirc iexcl Igrave igrave iquest Iuml iuml laquo LT lt macr micro middot nbsp not Ntilde ntilde Oacute oacute Ocirc "
        + "ocirc Ograve ograve ordf ordm Oslash oslash Otilde otilde Ouml ouml para plusmn pound QUOT quot raquo REG reg sect shy sup1 sup2 "
        + "sup3 szlig THORN thorn times Uacute uacute Ucirc ucirc Ugrave ugrave uml Uuml uuml Yacute yacute yen yuml ";

    public static MarkdigEntities Instance { get; } = new();

    public string? GetSymbol(StringOrMemory name)
    {
        var typed = name.Memory.Span;
        if (typed is [.. var whole, ';']) return EntityHelper.DecodeEntity(whole);

        var symbol = EntityHelper.DecodeEntity(typed);
        return symbol is not null && Legacy.Contains($" {typed} ", StringComparison.Ordinal) ? symbol : null;
    }
}
