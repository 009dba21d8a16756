using System.Text;
using System.Text.RegularExpressions;

namespace MarkdownBlazor.Import;

/// <summary>Finds the encoding that a page names, without registering code pages for the whole process.</summary>
internal static partial class Charsets
{
    /// <summary>HTML asks for the declaration in the first 1,024 bytes, but browsers honour a late one.</summary>
    private const int SearchedBytes = 65_536;

    public static Encoding? DeclaredIn(ReadOnlySpan<byte> bytes)
    {
        var start = Encoding.Latin1.GetString(bytes[..Math.Min(bytes.Length, SearchedBytes)]);
        using var document = PageParser.Parse(start);
        var labels = document?.GetElementsByTagName("meta").Select(meta => meta.GetAttribute("charset")
            ?? ("content-type".Equals(meta.GetAttribute("http-equiv"), StringComparison.OrdinalIgnoreCase)
                ? ContentType().Match(meta.GetAttribute("content") ?? "").Groups[1].Value
                : null));
        return (labels ?? []).Append(XmlDeclaration().Match(start).Groups[1].Value)
            .Select(Find)
            .FirstOrDefault(encoding => encoding is not null);
    }

    /// <summary>Returns null for an unknown label. Browsers read several labels as a wider encoding than they name.</summary>
    public static Encoding? Find(string? label) => label?.Trim(' ', '\t', '"', '\'').ToLowerInvariant() switch
    {
        null or "" => null,

        // Bytes that do not look like UTF-16 are not, whatever they claim.
        "utf-8" or "utf8" or "utf-16" or "utf-16le" or "utf-16be" or "unicode" => Encoding.UTF8,
        "iso-8859-1" or "iso8859-1" or "iso_8859-1" or "latin1" or "l1" or "us-ascii" or "ascii" => CodePage(1252),
        "iso-8859-9" or "latin5" => CodePage(1254),
        "iso-8859-11" or "tis-620" => CodePage(874),
        "gb2312" or "gbk" or "x-gbk" => CodePage(54936),
        "euc-kr" => CodePage(949),
        "windows-31j" => CodePage(932),
        ['c', 'p', '1', '2', '5', >= '0' and <= '8' and var digit] => CodePage(1250 + digit - '0'),
        var name => CodePagesEncodingProvider.Instance.GetEncoding(name),
    };

    private static Encoding? CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number);

    [GeneratedRegex("""charset\s*=\s*["']?([\w.:-]+)""", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex ContentType();

    [GeneratedRegex("""\A\s*<\?xml[^>]{0,100}?encoding\s*=\s*["']([\w.:-]+)""")]
    private static partial Regex XmlDeclaration();
}
