using System.Buffers;

namespace MarkdownBlazor.Parsing.Inlines;

/// <summary>Tries syntax at the scanner's position. If it returns true it has moved the scanner on.</summary>
internal delegate bool InlineRule(InlineScanner scanner);

/// <summary>The inline syntax of one processor, by the character that starts it.</summary>
internal sealed class InlineRules
{
    private readonly InlineRule[]?[] _rules = new InlineRule[128][];

    public SearchValues<char> Triggers { get; private set; } = SearchValues.Create("");

    public List<DelimiterRule> Delimiters { get; } = [];

    /// <summary>Each gets an address with spaces and whether it is an image's, and may accept it.</summary>
    public List<Func<string, bool, bool>> SpacedAddresses { get; } = [];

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

    public DelimiterRule? FindDelimiter(char character, int length)
    {
        foreach (var rule in Delimiters)
        {
            if (rule.Character == character && rule.Length == length) return rule;
        }
        return null;
    }
}
