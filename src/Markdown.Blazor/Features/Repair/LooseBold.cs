using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Features.Repair;

/// <summary>Bold that CommonMark refuses for a misplaced space or a glued word: <c>**Owner: **Dana</c>, <c>**Note:**Bring</c>.</summary>
internal static class LooseBold
{
    private const string Marker = "**";
    private const int Longest = 200;

    private static readonly ElementNode Strong = new("strong") { Construct = Construct.Strong };

    public static bool Match(InlineReader reader)
    {
        var line = reader.Rest[..Math.Min(Longest, reader.Rest.Length)];
        if (line.RunLength() != Marker.Length || reader.Peek(-1) == '*' || reader.ClosesPair(0)) return false;
        if (line.IndexOf('\n') is >= 0 and var lineEnd) line = line[..lineEnd];

        var length = line[2..].IndexOf(Marker);
        if (length <= 0 || reader.Peek(length + 4) == '*') return false;

        var content = line.Slice(2, length);
        var before = reader.Peek(-1);
        var after = reader.Peek(length + 4);
        var opens = Flanks(inside: content[0], outside: before);
        var closes = Flanks(inside: content[^1], outside: after);
        if ((opens && closes) || !IsPhrase(content)) return false;

        var mayBePower = char.IsAsciiLetterOrDigit(before) || before is ')' or ']';
        var mayOpen = (opens && !mayBePower) || MayOpen(content, before, closes && !char.IsLetterOrDigit(after));
        var mayClose = closes || MayClose(content, line[(length + 4)..]);
        return mayOpen && mayClose && reader.Wrap(Strong, 2..(length + 2), length + 4);
    }

    /// <summary>CommonMark's test for one side of a pair.</summary>
    private static bool Flanks(char inside, char outside) =>
        !char.IsWhiteSpace(inside) && (!IsPunctuation(inside) || char.IsWhiteSpace(outside) || IsPunctuation(outside));

    private static bool IsPunctuation(char character) => char.IsPunctuation(character) || char.IsSymbol(character);

    /// <summary>The closer must not lie in code, a link or a tag, and <c>**/*.cs</c> is a pattern.</summary>
    private static bool IsPhrase(ReadOnlySpan<char> content)
    {
        var isBalanced = content.Count('`') % 2 == 0
            && content.IndexOf("``") < 0
            && content.Count('[') == content.Count(']')
            && content.Count('(') == content.Count(')')
            && content.Count('<') <= content.Count('>');
        if (!isBalanced || content[0] == '/' || content[^1] is '\\' or '/') return false;

        foreach (var character in content)
        {
            if (char.IsLetterOrDigit(character)) return true;
        }

        return false;
    }

    /// <summary>Neither <c>a ** b</c> nor <c>a**(b)</c> opens anything.</summary>
    private static bool MayOpen(ReadOnlySpan<char> content, char before, bool closesPlainly)
    {
        if (!char.IsWhiteSpace(content[0])) return !char.IsAscii(before) || content[0] is '"' or '“' or '«' or '‘';

        var startsWithCapital = content is [_, >= 'A' and <= 'Z', ..];
        return before == '\n' || (before == ' ' && closesPlainly && startsWithCapital);
    }

    /// <summary>A marker before a word may open a pair of its own, or be Python's, as in <c>**args and **kwargs</c>.</summary>
    private static bool MayClose(ReadOnlySpan<char> content, ReadOnlySpan<char> rest)
    {
        var last = content.TrimEnd()[^1];
        var endsPhrase = IsPunctuation(last) && last is not (',' or '(' or '[' or '=' or '+' or '-');
        if (rest is [] or ['.' or ',' or ':', ..]) return true;
        if (rest[0] == ' ') return endsPhrase || !char.IsAsciiLetterLower(content[0]);

        var next = rest.IndexOf(Marker);
        var startsPair = next > 0 && Flanks(rest[next - 1], next + 2 < rest.Length ? rest[next + 2] : '\n');
        return !startsPair && (endsPhrase || (char.IsUpper(content[0]) && next < 0));
    }
}
