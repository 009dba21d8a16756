using MarkdownBlazor.Parsing.Blocks;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Documents;

/// <summary>Turns each version of a text into the one that is parsed, and finds the stretch in which that has changed.</summary>
internal sealed class SourcePreparer(MarkdownProcessor processor)
{
    private readonly ImpliedSectionFinder? _sections = processor.Syntax.SectionTags.Count > 0 && !processor.IsInline ? new() : null;
    private string _given = "", _normalized = "";

    public PreparedSource Source { get; private set; } = new(processor, "", isStreaming: false, default, before: null);

    /// <summary>Texts are compared only once where, as mostly, neither normalising nor a plugin has changed them.</summary>
    public TextEdit Prepare(string text, bool isStreaming)
    {
        var before = Source;
        var wasUncut = ReferenceEquals(before.Text, _normalized);
        var edit = Normalize(text, isStreaming);

        Source = new(processor, _normalized, isStreaming, edit, before);
        foreach (var plugin in processor.Plugins) plugin.Prepare(Source);
        if (!wasUncut || !ReferenceEquals(Source.Text, _normalized)) edit = TextEdit.Between(before.Text, Source.Text);
        Source.Lines.Change(Source.Text, edit.Start);
        Source.ImpliedSection = _sections?.Find(Source.Text, Source.BodyStart, edit.Start, processor);
        return Widen(edit, before);
    }

    private TextEdit Normalize(string text, bool isStreaming)
    {
        var edit = TextEdit.Between(_given, text);
        var wasClean = ReferenceEquals(_given, _normalized);
        var isClean = wasClean ? SourceNormalizer.IsClean(text, edit.Start, edit.NewEnd) : SourceNormalizer.IsClean(text, 0, text.Length);
        var normalized = isClean ? text : SourceNormalizer.Normalize(text, isStreaming);
        if (!wasClean || !ReferenceEquals(normalized, text)) edit = TextEdit.Between(_normalized, normalized);

        _given = text;
        _normalized = normalized;
        return edit;
    }

    /// <summary>Takes in the text that reads differently though it is the same.</summary>
    private TextEdit Widen(TextEdit edit, PreparedSource before)
    {
        if (before.ImpliedSection != Source.ImpliedSection) return new(0, before.Text.Length + 1, Source.Text.Length + 1);

        if (before.MayHoldConditions != Source.MayHoldConditions) return new(0, before.Text.Length + 1, Source.Text.Length + 1);

        // The end of a stream is repaired, and that of a finished text is not.
        if (before.IsStreaming != Source.IsStreaming) edit = new(edit.Start, before.Text.Length + 1, Source.Text.Length + 1);
        if (before.BodyStart == Source.BodyStart && edit.Start >= Source.BodyStart) return edit;

        var restOfHead = Math.Max(0, Math.Max(before.BodyStart - edit.OldEnd, Source.BodyStart - edit.NewEnd));
        return new(0, edit.OldEnd + restOfHead, edit.NewEnd + restOfHead);
    }
}
