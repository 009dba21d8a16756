using Markdig.Parsers;

namespace MarkdownBlazor;

// Which lines the plugins' rules may want, so that the others can be read without asking them.
public sealed partial class MarkdownSyntax
{
    private readonly List<BlockParser> _narrowRules = [];

    /// <summary>
    /// Says that the rule which was added last changes nothing in lines of prose, nor in list items that start with prose. A line with
    /// <c>[…]:</c> is no prose, and neither is an item with a dollar or a backslash.
    /// </summary>
    internal void NarrowLastRule() => _narrowRules.Add(_blockParsers[^1]);

    /// <summary>Whether any other rule is tried for the lines that start with one of some characters.</summary>
    internal bool HasRuleFor(string openers)
    {
        foreach (var parser in _blockParsers)
        {
            if (parser.OpeningCharacters.AsSpan().ContainsAny(openers) && !_narrowRules.Contains(parser)) return true;
        }

        return false;
    }
}
