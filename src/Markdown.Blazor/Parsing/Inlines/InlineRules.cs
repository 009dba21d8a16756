using System.Buffers;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Tries syntax at the scanner's position. If it returns true it has moved the scanner on.</summary>
internal delegate bool InlineRule(InlineScanner scanner);

/// <summary>Reads what follows a link's text when CommonMark finds no address there.</summary>
internal delegate bool LinkTailRule(InlineScanner scanner, int open, bool isImage, out LinkTarget target, out int end);

/// <summary>Markers that pair around text, like emphasis.</summary>
/// <param name="Character">The marker's character.</param>
/// <param name="Length">How often it is repeated.</param>
/// <param name="Tag">The element that a pair becomes.</param>
/// <param name="Construct">The element's construct.</param>
internal sealed record DelimiterRule(char Character, int Length, HtmlTag Tag, Construct Construct)
{
    /// <summary>Whether a pair holds no spaces or CJK punctuation.</summary>
    public bool IsTight { get; init; }
}

/// <summary>The inline syntax of one processor, by the character that starts it.</summary>
internal sealed class InlineRules
{
    private readonly InlineRule[]?[] _rules = new InlineRule[128][];

    public SearchValues<char> Triggers { get; private set; } = SearchValues.Create("");

    public List<DelimiterRule> Delimiters { get; } = [];

    public List<LinkTailRule> LinkTails { get; } = [];

    public bool IsCjkFriendly { get; set; }

    public InlineRule[] For(char trigger) => _rules[trigger]!;

    public void Add(char trigger, InlineRule rule)
    {
        if (!char.IsAscii(trigger))
            throw new ArgumentException($"Inline syntax cannot start with '{trigger}'. Use an ASCII character.", nameof(trigger));
        var isNew = _rules[trigger] is null;
        _rules[trigger] = [.. _rules[trigger] ?? [], rule];
        if (isNew)
        {
            Triggers = SearchValues.Create([.. Enumerable.Range(0, _rules.Length)
                .Where(code => _rules[code] is not null)
                .Select(code => (char)code)]);
        }
    }

    /// <summary>Adds a delimiter, in the place of any other with the same character and length.</summary>
    public void Add(DelimiterRule rule)
    {
        Delimiters.RemoveAll(other => other.Character == rule.Character && other.Length == rule.Length);
        Delimiters.Add(rule);
    }

    public DelimiterRule? FindDelimiter(char character, int length)
    {
        foreach (var rule in Delimiters)
        {
            if (rule.Character == character && rule.Length == length) return rule;
        }
        return null;
    }
}
