using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Features.Footnotes;

/// <summary>Reads <c>[^label]</c> and <c>[^label]: text</c>.</summary>
internal static class FootnoteParser
{
    private const int ContentIndent = 4, LongestUnfinishedCall = 100;

    public static void Install(MarkdownSyntax syntax)
    {
        syntax.AddBlock("[", OpenDefinition);
        syntax.NarrowLastRule();
        syntax.AddInline('[', MatchCall);
        syntax.AddInline('!', SkipExclamation);
    }

    /// <summary>A footnote's name among the definitions.</summary>
    public static string KeyOf(ReadOnlySpan<char> label) => $"^{LinkLabel.Normalize(label)}";

    private static Footnote? OpenDefinition(SyntaxLine line)
    {
        var length = Measure(line.Text);
        if (length == 0 || line.Text[length..] is not [':', .. var text]) return null;

        var label = line.Text[2..(length - 1)].ToString();
        if (!line.Define(KeyOf(label), "")) return null;

        line.Skip(line.Text.Length - text.TrimStart(" \t").Length);
        return new(label);
    }

    private static bool MatchCall(InlineReader reader)
    {
        if (reader.Peek(1) != '^') return false;

        var length = Measure(reader.Rest);
        var label = length > 0 ? reader.Rest[2..(length - 1)] : default;
        if (length > 0 && reader.Lookup(KeyOf(label)) is not null)
        {
            var call = new ElementNode("sup") { Construct = Construct.FootnoteCall, Info = new FootnoteInfo(label.ToString()) };
            return reader.Add(call, length);
        }

        if (length > 0 && !reader.IsCutAt(length) && EarlyCalls.IsCall(reader, 0, length))
            return reader.Add(EarlyCalls.Node(reader.Rest[..length]), length);

        var isHalf = length == 0 && reader.Rest.Length < LongestUnfinishedCall && !reader.Rest.ContainsAny(' ', ']');
        return reader.IsCutAt(isHalf ? reader.Rest.Length : length) && reader.HoldBack();
    }

    /// <summary>A sentence that ends in <c>!</c> before a call starts no image.</summary>
    private static bool SkipExclamation(InlineReader reader)
    {
        var length = Measure(reader.Rest[1..]);
        if (length == 0 || reader.Peek(length + 1) == '(') return false;

        var isCall = EarlyCalls.IsCall(reader, 1, length) || reader.Lookup(KeyOf(reader.Rest[3..length])) is not null;
        return isCall && reader.Skip(1);
    }

    /// <summary>The length of the <c>[^label]</c> that starts the text, or 0.</summary>
    private static int Measure(ReadOnlySpan<char> text)
    {
        var length = text is ['[', '^', ..] ? LinkLabel.Measure(text) : 0;
        return length > 3 && !text[..length].ContainsAny(" \t\n") ? length : 0;
    }

    private sealed class Footnote(string label) : SyntaxContainer
    {
        public override LineRole Continue(SyntaxLine line) => line.SkipIndent(ContentIndent) ? LineRole.Inside : LineRole.Outside;

        public override void Build(NodeBuilder builder) => builder.SetAside(new("li") { Info = new FootnoteInfo(label) });
    }
}
