namespace MarkdownBlazor.Writing.Markdown.Blocks;

/// <summary>The blocks that plugins spell.</summary>
internal static class SpelledBlocks
{
    public static BlockPlan Plan(Spelled spelled, FlowWriter flow)
    {
        var (spelling, writer) = (spelled.Spelling, flow.Writer);
        return new(() => Write(spelled, writer))
        {
            // Only in a tight list does a block follow text without a blank line.
            InterruptsText = !flow.Scope.IsTight || writer.Rereader.InterruptsText(spelling),
            TakesNextLine = spelling.Form is SpellingForm.Prefixed or SpellingForm.Indented,
            IsQuote = spelling.IsQuote,
        };
    }

    private static void Write(Spelled spelled, MarkdownWriter writer)
    {
        var spelling = spelled.Spelling;
        if (spelling.Form != SpellingForm.Prefixed) writer.Output.Write(spelling.Opening);

        if (spelling.Form == SpellingForm.Prefixed) WriteContent(spelling.Opening);
        else if (spelling.Form == SpellingForm.Fenced) WriteFenced(spelling, writer);
        else if (!spelling.Content.IsEmpty) WriteContent(spelling.Prefix);

        if (!spelled.Attributes.IsEmpty) writer.Output.Write(AttributeSyntax.InBraces(spelled.Attributes, "{:"));

        void WriteContent(string marker) => writer.Indented(marker, spelling.Prefix, () => writer.Blocks(spelling.Content));
    }

    private static void WriteFenced(NodeSpelling spelling, MarkdownWriter writer)
    {
        writer.OpenEnds.Push(spelling.Closing);
        writer.Blocks(spelling.Content);
        writer.OpenEnds.Pop();
        writer.Output.Write(spelling.Closing);
    }
}
