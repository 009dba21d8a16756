using System.Net;
using System.Text.Encodings.Web;
using System.Text.RegularExpressions;

namespace MarkdownBlazor.Tests;

/// <summary>Gives a view's HTML one spelling, without a parser that would mend its structure too.</summary>
internal static partial class Spelling
{
    public static string AsFrames(string html) => Pieces().Replace(html, piece =>
    {
        if (piece.Groups["verbatim"].Success) return piece.Value;
        if (!piece.Groups["name"].Success) return Encode(piece.Value);

        var name = piece.Groups["name"].Value;
        var attributes = Attributes().Matches(piece.Groups["attributes"].Value)
            .OrderBy(attribute => attribute.Groups[1].Value is not ("data-md-own" or "loading"))
            .Select(attribute => attribute.Groups[2].Length == 0
                ? $" {attribute.Groups[1].Value}=\"\""
                : $" {attribute.Groups[1].Value}=\"{Encode(attribute.Groups[2].Value)}\"");
        var isVoid = piece.Value.EndsWith("/>", StringComparison.Ordinal) || name is "br" or "hr" or "img" or "source" or "wbr";
        return $"<{name}{string.Concat(attributes)}{(isVoid ? " />" : ">")}";
    });

    private static string Encode(string text) => HtmlEncoder.Default.Encode(WebUtility.HtmlDecode(text));

    [GeneratedRegex(
        """(?<verbatim></[^>]*>|<(script|style|template|math)\b.*?</\1>)"""
            + """|<(?<name>[^\s>]+)(?<attributes>( [^\s=>/]+(="[^"]*")?)*)( /)?>|[^<]+""",
        RegexOptions.Singleline)]
    private static partial Regex Pieces();

    [GeneratedRegex(""" ([^\s=]+)(?:="([^"]*)")?""")]
    private static partial Regex Attributes();
}
