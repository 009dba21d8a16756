using System.Buffers;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Autolinks;

/// <summary>
/// Bare web and e-mail addresses, by GFM's rules. Each is found at its first colon, dot or at sign, and reaches back from there.
/// </summary>
internal sealed class AutolinkPlugin() : MarkdownPlugin("autolinks", PluginStage.Parse, PluginScope.Element)
{
    private const int LongestUserName = 64;

    public static readonly string[] WebSchemes = ["https", "http", "ftp"];
    public static readonly SearchValues<char> UserCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".-_+");
    public static readonly SearchValues<char> HostCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".-_");

    private static readonly string[] MailSchemes = ["mailto:", "xmpp:"];
    private static readonly SearchValues<char> ResourceCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + ".@");

    public override void Configure(MarkdownSyntax syntax)
    {
        syntax.Inlines.Add(':', MatchUrl);
        syntax.Inlines.Add('.', static scanner =>
            scanner.Peek(-1) is 'w' or 'W'
            && StartOf(scanner, "www") is >= 0 and var start
            && !IsUserName(scanner)
            && AddWeb(scanner, start, start, "http://"));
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
        return start >= scanner.PlainStart && scanner.From(start).StartsWith(word, StringComparison.OrdinalIgnoreCase) && !IsInLink(scanner)
            && scanner.At(start - 1) is var before
            && !char.IsAsciiLetterOrDigit(before)
            && (word != "www" || before is not ('.' or '/' or '@' or '-'))
            ? start
            : -1;
    }

    private static bool IsUserName(InlineScanner scanner)
    {
        var ahead = scanner.Rest[..Math.Min(scanner.Rest.Length, LongestUserName)];
        return ahead[ahead.CountLeading(UserCharacters)..] is ['@', ..];
    }

    /// <summary>An open bracket only makes a link's text if a target follows its partner.</summary>
    private static bool IsInLink(InlineScanner scanner)
    {
        if (!scanner.Brackets.IsInLinkText) return false;

        var ahead = scanner.Rest[..Math.Min(scanner.Rest.Length, LinkLabel.MaxLength)];
        for (var (at, depth) = (0, 1); ahead[at..].IndexOfAny('[', ']', '\\') is >= 0 and var distance; at = Math.Min(at + 1, ahead.Length))
        {
            at += distance;
            if (ahead[at] == '\\') at++;
            else if ((depth += ahead[at] == '[' ? 1 : -1) == 0)
                return scanner.Peek(at + 1) is '(' or '[' || scanner.IsCutAt(scanner.Position + at + 1);
        }

        return scanner.Ending != LeafEnd.Closed;
    }

    /// <summary>An address ends at white space, and where other syntax starts or goes on.</summary>
    private static int FindEnd(InlineScanner scanner, int end)
    {
        for (var brackets = 0; end < scanner.End; end++)
        {
            var c = scanner.Text[end];
            brackets += c == '[' ? 1 : c == ']' ? -1 : 0;
            if (char.IsWhiteSpace(c)
                || c == '<'
                || brackets < 0
                || Characters.IsCjkPunctuation(c)
                || (c == '[' && scanner.At(end + 1) == '^')
                || (c == '{' && StartsAttributes(scanner, end)))
            {
                break;
            }
        }

        return end;
    }

    /// <summary>Addresses hold templates and JSON in braces too, so only a list that starts with a marker counts.</summary>
    private static bool StartsAttributes(InlineScanner scanner, int at)
    {
        if (scanner.At(at + 1) is not (':' or '.' or '#') || scanner.Rules.For('{') is null) return false;

        var scan = Braces.Scan(scanner.From(at), isDirective: false);
        scanner.Spend(scan.Length);
        return scan is { Outcome: ScanOutcome.Whole, IsExplicit: true };
    }

    private static bool AddWeb(InlineScanner scanner, int start, int host, string prefix)
    {
        var end = FindEnd(scanner, host);

        // Half an address would lead somewhere else.
        if (scanner.IsCutAt(end) && scanner.Text[end - 1] is not ('*' or ')')) return scanner.Skip(end - scanner.Position);
        scanner.Spend(end - host);
        var address = WithoutTrailingPunctuation(scanner.Text.AsSpan(start, end - start));
        var isMarked = scanner.At(start - 2) == '=' && scanner.At(start - 1) == '=' && address.EndsWith("==");
        end = start + address.Length - (isMarked ? 2 : 0);
        return end > Math.Max(host, scanner.Position + 1)
            && IsDomain(scanner.Text.AsSpan(host, end - host))
            && Add(scanner, start, end, prefix);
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
            if (address[^1] is '?' or '!' or '.' or ',' or ':' or '*' or '_' or '~' or '\'' or '"'
                || (address[^1] == ')' && unopened-- > 0))
            {
                address = address[..^1];
            }
            else if (address[^1] != ';') break;
            else
            {
                address = address[..^1].LastIndexOfAnyExcept(Characters.Alphanumerics) is >= 0 and var at && address[at] == '&'
                    ? address[..at]
                    : address[..^1];
            }
        }
        return address;
    }

    private static bool MatchMail(InlineScanner scanner)
    {
        var before = scanner.Text.AsSpan(scanner.PlainStart..scanner.Position);
        var start = scanner.PlainStart + before.LastIndexOfAnyExcept(UserCharacters) + 1;
        var after = scanner.Rest[1..];
        var domain = after[..after.CountLeading(HostCharacters)].TrimEnd(scanner.At(start - 1) == '_' ? "._" : ".");
        var end = scanner.Position + 1 + domain.Length;
        if (start == scanner.Position || scanner.At(start - 1) == '/' || scanner.IsCutAt(end)
            || !domain.Contains('.') || !char.IsAsciiLetter(domain[^1]) || scanner.At(end) == '@' || IsInLink(scanner))
        {
            return false;
        }

        foreach (var scheme in MailSchemes)
        {
            if (!scanner.Text.AsSpan(scanner.PlainStart..start).EndsWith(scheme)
                || char.IsAsciiLetterOrDigit(scanner.At(start - scheme.Length - 1)))
            {
                continue;
            }
            if (scheme == "xmpp:"
                && scanner.At(end) == '/'
                && scanner.From(end + 1) is var rest
                && rest[..rest.CountLeading(ResourceCharacters)].TrimEnd('.') is { IsEmpty: false } resource)
            {
                end += resource.Length + 1;
            }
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
