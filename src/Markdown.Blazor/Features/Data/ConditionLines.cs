using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Values;

namespace MarkdownBlazor.Features.Data;

/// <summary>
/// Reads <c>:::if</c>, <c>:::each</c> and <c>::else</c>. A directive's grammar would leave a line with a slip as text, and show what it
/// was to hide. Here whatever is meant as a condition opens one, and what cannot be read becomes its test, which then fails.
/// </summary>
internal static class ConditionLines
{
    public const string If = "if", Each = "each";

    /// <summary>The characters that <see cref="MayBeIn"/> must see at once.</summary>
    public const int LongestStart = 40;

    private const int LeafColons = 2, ShortestFence = 3;

    public static SyntaxBlock? Open(SyntaxLine line)
    {
        var colons = line.Text.RunLength();
        if (colons < LeafColons) return null;
        var head = line.Text[colons..].Trim();
        var name = head[..DirectiveHead.NameLength(head)].ToString();
        if (name.Length == 0 || line.IsComponent(name)) return null;

        var rest = head[name.Length..].TrimStart();
        var word = name.ToLowerInvariant();
        var isElse = word is "else" or "elif" or "elseif" or "else-if";
        if (colons == LeafColons && isElse) return new ElseLine(TestOfElse(word, rest)) { IsOneLine = true };

        var node = (colons > LeafColons, word) switch
        {
            (true, If) => DataNode.If(TestIn(rest)),
            (true, Each) => ReadLoop(rest) ?? DataNode.Each(head.ToString(), null, null),
            (false, If or Each) when rest is ['[' or '$', ..] => DataNode.If(line.Text.Trim().ToString()),
            (true, _) when isElse || IsMisspelt(name, rest, line) => DataNode.If(line.Text.Trim().ToString()),
            _ => null,
        };
        if (node is null) return null;
        var directive = new DirectiveHead(ScanOutcome.Whole, name, null, []);
        var fence = Math.Max(colons, ShortestFence);
        return new ContainerDirective(directive, default, fence, isHandled: true) { IsFenced = true, Node = node };
    }

    /// <summary>Whether a text has two colons before a condition's name, or before any name with a path in its brackets.</summary>
    public static bool MayBeIn(ReadOnlySpan<char> text)
    {
        while (text.IndexOf("::") is >= 0 and var at)
        {
            text = text[at..].TrimStart(':').TrimStart(' ');
            var name = text[..DirectiveHead.NameLength(text)];
            var isNamed = name.Equals(If, StringComparison.OrdinalIgnoreCase) || name.Equals(Each, StringComparison.OrdinalIgnoreCase);
            if (isNamed || text[name.Length..] is ['[', '$', ..]) return true;
        }
        return false;
    }

    private static string TestIn(ReadOnlySpan<char> text) => (text is ['[', .. var test, ']'] ? test.Trim() : text).ToString();

    private static string? TestOfElse(string word, ReadOnlySpan<char> rest)
    {
        if (word == "else" && rest.IsEmpty) return null;
        return TestIn(rest is ['i', 'f', ' ' or '[', ..] ? rest[If.Length..].TrimStart() : rest);
    }

    /// <summary>Nothing answers to <c>:::unless[$x]</c>, but its author counts on it to hide something.</summary>
    private static bool IsMisspelt(string name, ReadOnlySpan<char> rest, SyntaxLine line)
    {
        var end = rest.LastIndexOf(']');
        var hasTest = rest is ['[', ..] && end > 0 && rest[..end].Contains('$') && TestReader.IsReadable(rest[1..end].ToString());
        return hasTest && !line.Run.Processor.Syntax.ContainerNames.Contains(name);
    }

    private static DataNode? ReadLoop(ReadOnlySpan<char> text)
    {
        var braces = text.IndexOf('{');
        if (braces < 0) return DataNode.Each(TestIn(text), null, null);
        var scan = Braces.Scan(text[braces..], isDirective: true);
        if (scan.Outcome != ScanOutcome.Whole || braces + scan.Length < text.Length) return null;

        string? itemName = null, key = null;
        foreach (var attribute in scan.Attributes)
        {
            if (attribute.Is("as")) itemName = attribute.Value;
            else if (attribute.Is("key")) key = attribute.Value;
            else return null;
        }
        return DataNode.Each(TestIn(text[..braces].TrimEnd()), itemName, key);
    }

    /// <summary>It guards nothing until <see cref="Branches"/> gives it the blocks after it.</summary>
    private sealed class ElseLine(string? test) : SyntaxLeaf
    {
        public override void Build(NodeBuilder builder) => builder.Add(DataNode.Else(test) with { IsGuard = false });
    }
}
