namespace MarkdownBlazor.Features.Repair;

/// <summary>Tells addresses from words, and a citation from an image.</summary>
internal static class LinkSlips
{
    private const int LongestNumber = 3;

    private static readonly string[] FileTypes = "csv doc docx gif html jpeg jpg json md pdf png pptx svg txt webp xls xlsx zip".Split(' ');

    /// <summary>In <c>It worked![1](…)</c> the mark ends the sentence.</summary>
    public static bool SkipExclamation(InlineReader reader)
    {
        var endsSentence = char.IsLetterOrDigit(reader.Peek(-1)) || reader.Peek(-1) is '!' or '?' or '%' or '"' or '`';
        if (reader.Peek(1) != '[' || !endsSentence) return false;

        var digits = 0;
        while (digits < LongestNumber && char.IsAsciiDigit(reader.Peek(2 + digits))) digits++;
        return digits > 0 && (reader.Peek(2 + digits) == ']' || reader.IsCutAt(2 + digits)) && reader.Skip(1);
    }

    /// <summary>In <c>[Status]: Approved</c> the word is no address.</summary>
    public static bool IsAddress(string typed)
    {
        if (typed is ['<' or '/' or '#' or '?', ..]) return true;

        for (var i = 1; i + 1 < typed.Length; i++)
        {
            var next = typed[i + 1];
            var isExtension = typed[i] == '.' && char.IsAsciiLetterLower(next) && (i + 2 == typed.Length || typed[i + 2] != '.');
            var isScheme = typed[i] == ':' && char.IsAsciiLetter(typed[0]);
            var isFolder = typed[i] == '/' && (typed[i - 1] == '.' || char.IsAsciiLetterLower(typed[i - 1]));
            if (isExtension || isScheme || isFolder) return true;
        }

        return typed is [_, .., '/'];
    }

    /// <summary>In <c>[1](see page 4)</c> and <c>calls[0](a / b)</c> the words are no address.</summary>
    public static bool IsSpacedAddress(string address)
    {
        var text = address.AsSpan();
        if (!text.Contains(' ') || text.ContainsAny("\"<>`")) return false;

        var first = text[..text.IndexOf(' ')];
        var isRooted = first is ['/', _, ..] or ['.', '/', ..] or ['.', '.', '/', ..] || first.IndexOf(":/") > 1;
        var type = text[(text.LastIndexOf('.') + 1)..].ToString().ToLowerInvariant();
        var namesFile = text.Contains('.') && !text.Contains(',') && Array.IndexOf(FileTypes, type) >= 0;
        return isRooted || namesFile;
    }
}
