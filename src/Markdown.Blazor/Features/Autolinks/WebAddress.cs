using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Autolinks;

/// <summary>Addresses that start with a scheme or with <c>www.</c> Indexes count from the trigger.</summary>
/// <param name="endsBeforeProse">Whether to end an address where a reader would, and not only where GFM does.</param>
internal sealed class WebAddress(bool endsBeforeProse)
{
    private const string Www = "www";
    private const int LongestUserName = 64;

    public bool MatchScheme(InlineReader reader)
    {
        if (reader.Rest is not [':', '/', '/', ..]) return false;

        foreach (var scheme in AutolinkPlugin.WebSchemes)
        {
            if (FollowsWord(reader, scheme)) return Add(reader, -scheme.Length, host: "://".Length, prefix: "");
        }

        return false;
    }

    public bool MatchWww(InlineReader reader)
    {
        if (reader.Peek(-1) is not ('w' or 'W') || !FollowsWord(reader, Www)) return false;

        var isPartOfName = reader.Peek(-Www.Length - 1) is '.' or '/' or '@' or '-' || IsUserName(reader.Rest);
        return !isPartOfName && Add(reader, -Www.Length, host: -Www.Length, prefix: "http://");
    }

    private static bool FollowsWord(InlineReader reader, string word) =>
        reader.Before.EndsWith(word, StringComparison.OrdinalIgnoreCase)
        && !char.IsAsciiLetterOrDigit(reader.Peek(-word.Length - 1))
        && !BareLink.IsInLink(reader);

    private static bool IsUserName(ReadOnlySpan<char> rest)
    {
        var ahead = rest[..Math.Min(rest.Length, LongestUserName)];
        return ahead[ahead.CountLeading(AutolinkPlugin.UserCharacters)..] is ['@', ..];
    }

    private bool Add(InlineReader reader, int start, int host, string prefix)
    {
        var end = FindEnd(reader, Math.Max(host, 0), isInAngles: reader.Peek(start - 1) == '<');

        // Half an address would lead somewhere else.
        if (reader.IsCutAt(end) && reader.Peek(end - 1) is not ('*' or ')')) return reader.Skip(end);

        reader.Spend(end - host);
        var address = WithoutTrailingPunctuation(reader.Rest[..end]);
        var isMarked = reader.Peek(start - 2) == '=' && reader.Peek(start - 1) == '=' && address.EndsWith("==");
        end = address.Length - (isMarked ? 2 : 0);
        if (end <= Math.Max(host, 1)) return false;

        var domain = host < 0 ? string.Concat(Www, reader.Rest[..end]) : reader.Rest[host..end];
        return IsDomain(domain) && BareLink.Add(reader, start, end, prefix);
    }

    /// <summary>An address ends at white space, and where other syntax starts or goes on.</summary>
    private int FindEnd(InlineReader reader, int host, bool isInAngles)
    {
        var rest = reader.Rest;
        var end = host;
        for (var brackets = 0; end < rest.Length; end++)
        {
            var character = rest[end];
            if (character == '[') brackets++;
            if (character == ']') brackets--;

            var endsWord = char.IsWhiteSpace(character) || character == '<' || Characters.IsCjkPunctuation(character);
            var startsSyntax = rest[end..] is ['[', '^', ..] || (character == '{' && StartsAttributes(reader, end));
            if (endsWord || startsSyntax || brackets < 0 || (isInAngles && character == '>')) break;
            if (endsBeforeProse && AddressEnd.IsAt(reader, host, end)) break;
        }

        return end;
    }

    /// <summary>Addresses hold templates and JSON in braces too, so only a list that starts with a marker counts.</summary>
    private static bool StartsAttributes(InlineReader reader, int at)
    {
        if (reader.Peek(at + 1) is not (':' or '.' or '#') || reader.Processor.Syntax.Inlines.For('{') is null) return false;

        var scan = Braces.Scan(reader.Rest[at..], isDirective: false);
        reader.Spend(scan.Length);
        return scan is { Outcome: ScanOutcome.Whole, IsExplicit: true };
    }

    private static bool IsDomain(ReadOnlySpan<char> address)
    {
        var length = 0;
        while (length < address.Length && IsHostCharacter(address[length])) length++;

        var domain = address[..length];
        var lastDot = domain.LastIndexOf('.');
        var lastTwo = lastDot > 0 ? domain[(domain[..lastDot].LastIndexOf('.') + 1)..] : domain;
        return domain.Length > 0 && char.IsLetterOrDigit(domain[0]) && !lastTwo.Contains('_');

        static bool IsHostCharacter(char character) => AutolinkPlugin.HostCharacters.Contains(character) || char.IsLetterOrDigit(character);
    }

    private static ReadOnlySpan<char> WithoutTrailingPunctuation(ReadOnlySpan<char> address)
    {
        var unopened = address.Count(')') - address.Count('(');
        while (address is [.. var shorter, var last])
        {
            var closesOuter = last == ')' && unopened > 0;
            if (closesOuter) unopened--;

            if (last == ';') address = WithoutEntityName(shorter);
            else if (closesOuter || last is '?' or '!' or '.' or ',' or ':' or '*' or '_' or '~' or '\'' or '"') address = shorter;
            else break;
        }

        return address;
    }

    private static ReadOnlySpan<char> WithoutEntityName(ReadOnlySpan<char> address)
    {
        var at = address.LastIndexOfAnyExcept(Characters.Alphanumerics);
        return at >= 0 && address[at] == '&' ? address[..at] : address;
    }
}
