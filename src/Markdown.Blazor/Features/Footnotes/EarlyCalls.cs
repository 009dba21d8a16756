using MarkdownBlazor.Text;

namespace MarkdownBlazor.Features.Footnotes;

/// <summary>Calls whose footnote a stream has not brought yet, under <see cref="Leniency.EarlyFootnotes"/>.</summary>
internal static class EarlyCalls
{
    /// <summary>Whether the brackets at an index are likelier a call than a pattern such as <c>[^a-z]</c>.</summary>
    public static bool IsCall(InlineReader reader, int start, int length)
    {
        if (!reader.Processor.Syntax.Allows(Leniency.EarlyFootnotes) || reader.Peek(start + length) == '(') return false;

        var label = reader.Rest[(start + 2)..(start + length - 1)];
        var followsWord = char.IsLetter(reader.Peek(start - 1)) || reader.Peek(start - 1) is '.' or ',' or '!' or '?';
        return !label.ContainsAnyExcept(Characters.Alphanumerics) && (followsWord || char.IsAsciiDigit(label[^1]));
    }

    /// <summary>It has no label among the definitions, and holds its text as typed.</summary>
    public static ElementNode Node(ReadOnlySpan<char> typed) =>
        new("sup", new TextNode(typed.ToString())) { Construct = Construct.FootnoteCall };

    /// <summary>Each shows its label while the text streams, and as typed if the text ends without the footnote.</summary>
    public static Nodes Resolve(Nodes nodes, PluginContext context) => nodes.Rewrite<ElementNode>(Construct.FootnoteCall, call =>
    {
        if (call is not { Info: null, Children: [TextNode { Value: ['[', '^', .. var label, ']'] } typed] }) return [call];
        if (!context.AskIsStreaming(call.Span)) return [typed with { Span = call.Span }];

        return [new ElementNode("sup", new TextNode(label) { Span = call.Span }) { Span = call.Span }];
    });
}
