using MarkdownBlazor.Parsing.Seams;
using MarkdownBlazor.Plugins;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Documents;

/// <summary>
/// How closely long blocks get seams. Each piece takes memory, and a change parses a few pieces of each container around it.
/// </summary>
/// <param name="Changing">The spacing in text that is streamed or edited.</param>
/// <param name="Arriving">The spacing in text that arrives finished, most of which never changes.</param>
internal sealed record SeamSpacing(int Changing, int Arriving)
{
    /// <summary>Tests put seams at every chance, so that short texts have folds.</summary>
    private static readonly AsyncLocal<SeamSpacing?> Chosen = new();

    private static readonly SeamSpacing Usual = new(Changing: 128, Arriving: 4096);

    public static SeamSpacing Current { get => Chosen.Value ?? Usual; set => Chosen.Value = value; }

    /// <summary>A stream changes its last piece many times, so that is kept shorter.</summary>
    private int Streaming => (Changing + 1) / 2;

    /// <summary>The seams that one update may make, given what the plugins must see.</summary>
    public SeamRule RuleFor(TextEdit edit, PreparedSource before, PreparedSource source)
    {
        var processor = source.Processor;
        if (processor.Syntax.Foreign is not null || processor.IsInline) return default;

        var isArriving = !source.IsStreaming && (before.Text.Length == 0 || edit.Shift > Arriving);
        var whileChanging = source.IsStreaming ? Streaming : Changing;
        if (processor.Chain.TakesAnyFolds) return new(isArriving ? Arriving : whileChanging, OnlyLastRows: false);

        var isGrowing = !isArriving && edit.Start == before.Text.Length && before.IsStreaming == source.IsStreaming;
        return isGrowing && processor.Chain.TakesFoldedRows ? new(Changing, OnlyLastRows: true) : default;
    }
}
