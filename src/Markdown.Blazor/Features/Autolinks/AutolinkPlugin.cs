using System.Buffers;

namespace MarkdownBlazor;

/// <summary>Bare web and e-mail addresses, by GFM's rules. Each is found at its first colon, dot or at sign, and reaches back from there.</summary>
internal sealed class AutolinkPlugin() : MarkdownPlugin("autolinks", PluginStage.Parse, PluginScope.Element)
{
    private static readonly string[] WebSchemes = ["https", "http", "ftp"], MailSchemes = ["mailto:", "xmpp:"];
    private static readonly SearchValues<char> UserCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".-_+");
    private static readonly SearchValues<char> HostCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".-_");
    private static readonly SearchValues<char> ResourceCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".@");

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Inlines.Add(':', MatchUrl);
        syntax.Inlines.Add('.', static scanner => scanner.Peek(-1) is 'w' or 'W' && StartOf(scanner, "www") is >= 0 and var start && AddWeb(scanner, start, start, "http://"));
        syntax.Inlines.Add('@', MatchMail);
    }

    private static bool MatchUrl(InlineScanner scanner)
    {
        if (scanner.Peek(1) != '/' || scanner.Peek(2) != '/') return false;
        foreach (var scheme in WebSchemes)
        {
            if (StartOf(scanner, scheme) is >= 0 and var start) return AddWeb(scanner, start, scanner.Position + 3, "");
        }
        return false;
    }

    /// <summary>Where a word starts that ends at the position, or -1.</summary>
    private static int StartOf(InlineScanner scanner, string word)
    {
        var start = scanner.Position - word.Length;
        return start >= scanner.PlainStart && !scanner.Brackets.IsInLinkText && scanner.From(start).StartsWith(word, StringComparison.OrdinalIgnoreCase)
            && scanner.At(start - 1) is var before && !char.IsAsciiLetterOrDigit(before) && (word != "www" || before is not ('.' or '/' or '@' or '-')) ? start : -1;
    }

    private static bool AddWeb(InlineScanner scanner, int start, int host, string prefix)
    {
        var end = host;
        while (end < scanner.End && scanner.Text[end] is var c && !char.IsWhiteSpace(c) && c != '<' && !Characters.IsCjkPunctuation(c)) end++;

        // Half an address would lead somewhere else.
        if (scanner.IsCutAt(end) && scanner.Text[end - 1] is not ('*' or ')')) return scanner.Skip(end - scanner.Position);
        scanner.Spend(end - host);
        end = start + WithoutTrailingPunctuation(scanner.Text.AsSpan(start, end - start)).Length;
        return end > Math.Max(host, scanner.Position + 1) && IsDomain(scanner.Text.AsSpan(host, end - host)) && Add(scanner, start, end, prefix);
    }

    private static bool IsDomain(ReadOnlySpan<char> address)
    {
        var length = 0;
        while (length < address.Length && (HostCharacters.Contains(address[length]) || char.IsLetterOrDigit(address[length]))) length++;
        var domain = address[..length];
        var lastTwo = domain.LastIndexOf('.') is > 0 and var last ? domain[(domain[..last].LastIndexOf('.') + 1)..] : domain;
        return domain.Length > 0 && char.IsLetterOrDigit(domain[0]) && !lastTwo.Contains('_');
    }

    private static ReadOnlySpan<char> WithoutTrailingPunctuation(ReadOnlySpan<char> address)
    {
        var unopened = address.Count(')') - address.Count('(');
        while (address.Length > 0)
        {
            if (address[^1] is '?' or '!' or '.' or ',' or ':' or '*' or '_' or '~' or '\'' or '"' || (address[^1] == ')' && unopened-- > 0)) address = address[..^1];
            else if (address[^1] == ']' && !address.Contains('[')) address = address[..^1];
            else if (address[^1] != ';') break;
            else address = address[..^1].LastIndexOfAnyExcept(Characters.Alphanumerics) is >= 0 and var at && address[at] == '&' ? address[..at] : address[..^1];
        }
        return address;
    }

    private static bool MatchMail(InlineScanner scanner)
    {
        var before = scanner.Text.AsSpan(scanner.PlainStart..scanner.Position);
        var start = scanner.PlainStart + before.LastIndexOfAnyExcept(UserCharacters) + 1;
        var after = scanner.Rest[1..];
        var domain = after[..after.CountLeading(HostCharacters)].TrimEnd('.');
        var end = scanner.Position + 1 + domain.Length;
        if (start == scanner.Position || scanner.Brackets.IsInLinkText || scanner.At(start - 1) == '/' || scanner.IsCutAt(end)
            || !domain.Contains('.') || !char.IsAsciiLetter(domain[^1]) || scanner.At(end) == '@')
            return false;

        foreach (var scheme in MailSchemes)
        {
            if (!scanner.Text.AsSpan(scanner.PlainStart..start).EndsWith(scheme) || char.IsAsciiLetterOrDigit(scanner.At(start - scheme.Length - 1))) continue;
            if (scheme == "xmpp:" && scanner.At(end) == '/' && scanner.From(end + 1) is var rest && rest[..rest.CountLeading(ResourceCharacters)].TrimEnd('.') is { IsEmpty: false } resource)
                end += resource.Length + 1;
            return Add(scanner, start - scheme.Length, end, "");
        }
        return Add(scanner, start, end, "mailto:");
    }

    private static bool Add(InlineScanner scanner, int start, int end, string prefix)
    {
        var text = scanner.Text[start..end];
        return scanner.Add(new(TokenKind.Node, start, end, LinkTarget.Autolink(text, prefix + text, scanner.SpanOf(start, end))));
    }
}
