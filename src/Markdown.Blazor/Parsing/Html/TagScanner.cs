using System.Buffers;
using MarkdownBlazor.Binding;
using MarkdownBlazor.Text;
using MarkdownBlazor.Writing.Json;

namespace MarkdownBlazor.Parsing.Html;

internal enum ScanOutcome
{
    Invalid,

    /// <summary>The text ends where more of it could still complete the syntax.</summary>
    Unfinished,
    Whole,
}

/// <summary>The result of reading a tag. The length is how far the scanner got.</summary>
internal readonly record struct TagScan(
    ScanOutcome Outcome, int Length, string Name, bool IsEnd, bool IsSelfClosing, ImmutableArray<NodeAttribute> Attributes)
{
    /// <summary>The habits in its values that HTML does not have.</summary>
    public ValueHabits Habits { get; init; }

    public bool IsWholeStart => Outcome == ScanOutcome.Whole && !IsEnd;

    public RawTag ToTag(string typed, SourceSpan span) =>
        new(Name, typed, span) { Attributes = Attributes, IsEnd = IsEnd, IsSelfClosing = IsSelfClosing, Habits = Habits };
}

/// <summary>Reads one tag by CommonMark's grammar. A tag that is not HTML may also be written as in MDX or Razor.</summary>
internal static class TagScanner
{
    private static readonly SearchValues<char> NameCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + "-_.");
    private static readonly SearchValues<char> AttributeCharacters = SearchValues.Create(Characters.AsciiAlphanumerics + "-_.:");

    /// <summary>The name of the start or end tag that the text begins with, or nothing.</summary>
    public static ReadOnlySpan<char> NameOf(ReadOnlySpan<char> text)
    {
        if (text is not ['<', .. var rest]) return default;
        if (rest is ['/', ..]) rest = rest[1..];
        if (rest.IsEmpty || !char.IsAsciiLetter(rest[0])) return default;

        // In a stream the name may go on after its last dot.
        var length = rest.CountLeading(NameCharacters);
        return length == rest.Length ? rest : rest[..length].TrimEnd('.');
    }

    public static TagScan Scan(ReadOnlySpan<char> text)
    {
        var scan = new TagScan(ScanOutcome.Invalid, 0, NameOf(text).ToString(), IsEnd: text is [_, '/', ..], false, []);
        var at = (scan.IsEnd ? 2 : 1) + scan.Name.Length;
        while (scan.Name.Length > 0 && scan.Attributes.Length <= RawTag.MaxAttributes)
        {
            var gap = text.Slice(at, text[at..].CountLeading(Characters.Spaces));
            at += gap.Length;
            if (text[at..] is ['>', ..]) return scan with { Outcome = ScanOutcome.Whole, Length = at + 1 };
            if (!scan.IsEnd && text[at..] is ['/', '>', ..])
                return scan with { Outcome = ScanOutcome.Whole, Length = at + 2, IsSelfClosing = true };

            if (text[at..] is ['/']) at++;
            if (at == text.Length || scan.IsEnd || gap.IsEmpty || StartsProse(gap, text[at..])) break;
            if (ReadAttribute(text, ref at, scan.Name) is not var (attribute, habits)) break;

            scan = scan with { Attributes = scan.Attributes.Add(attribute), Habits = scan.Habits | habits };
        }

        return scan with { Outcome = at >= text.Length ? ScanOutcome.Unfinished : ScanOutcome.Invalid, Length = Math.Min(at, text.Length) };
    }

    /// <summary>A tag may hold a blank line, but a word at the margin after one starts a paragraph: the tag lacks its end.</summary>
    private static bool StartsProse(ReadOnlySpan<char> gap, ReadOnlySpan<char> rest) =>
        gap[^1] == '\n' && gap.Count('\n') > 1 && rest[rest.CountLeading(AttributeCharacters)..] is not ['=', ..];

    private static (NodeAttribute Attribute, ValueHabits Habits)? ReadAttribute(ReadOnlySpan<char> text, ref int at, string tag)
    {
        var isHtml = ComponentName.IsHtmlSpelling(tag);
        if (!isHtml && text[at..] is ['{', '.', '.', '.', ..]) return ReadValue(text, ref at, "...", isHtml);

        // Razor starts its own attributes with an at sign.
        var prefix = !isHtml && text[at..] is ['@', _, ..] ? 1 : 0;
        if (!char.IsAsciiLetter(text[at + prefix]) && text[at] is not ('_' or ':')) return null;

        var name = text.Slice(at, prefix + text[(at + prefix)..].CountLeading(AttributeCharacters)).ToString();
        at += name.Length;
        var equals = at + text[at..].CountLeading(Characters.Spaces);
        if (text[equals..] is not ['=', ..]) return prefix == 0 || equals == text.Length ? (new(name, ""), ValueHabits.None) : null;

        at = equals + 1 + text[(equals + 1)..].CountLeading(Characters.Spaces);
        return at == text.Length ? null : ReadValue(text, ref at, name, isHtml);
    }

    private static (NodeAttribute, ValueHabits)? ReadValue(ReadOnlySpan<char> text, ref int at, string name, bool isHtml)
    {
        var value = TagValue.Read(text[at..], isHtml, name);
        if (value.Outcome == ScanOutcome.Unfinished) at = text.Length;
        if (value.Outcome != ScanOutcome.Whole) return null;

        at += value.Length;
        return (new(name, value.Text) { IsUnreadable = value.IsCode }, value.Habits);
    }
}
