using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Writing.Markdown;
using MarkdownBlazor.Writing.Markdown.Escaping;
using MarkdownBlazor.Writing.Markdown.Inlines;

namespace MarkdownBlazor.Features.Attributes;

/// <summary>Tells the writer where braces can stand, and escapes those in text that would count.</summary>
internal static class AttributeWriting
{
    /// <summary>Past this many characters it is cheaper to escape than to know.</summary>
    private const int Reach = 200;

    public static void Configure(WritingRules rules, AttributeOptions options)
    {
        var targets = new BraceTargets(options);
        rules.BracesEndHeadings = options.InlineOnHeadings;
        rules.Escapes.Add(Escape);
        rules.TakesBraces = (element, attributes) =>
        {
            var fits = targets.Takes(element);
            if (fits) targets.Apply(element, attributes, rules.Processor, _ => fits = false);
            return fits;
        };
    }

    /// <summary>A stored attribute counts as listed only while the reader's options list it.</summary>
    public static void Configure(MarkdownStorage storage, AttributeOptions options) => storage.IsListed = name =>
        options.Scope >= AttributeScope.Extended
        && options.Extend.Values.Any(names => names.Contains(name, StringComparer.OrdinalIgnoreCase));

    private static void Escape(TextEscaper text)
    {
        var lastBrace = text.Text.LastIndexOf('}');
        var lastPair = text.Text.LastIndexOf('=');
        foreach (var at in text.Find('{'))
        {
            if (at < lastBrace && HasTarget(text, at) && StartsAttributes(text, at, mayHoldPair: at < lastPair)) text.Escape(at);
        }
    }

    private static bool HasTarget(TextEscaper text, int at) =>
        text.IsMarkup(at - 1) || text[at - 1] is '\n' or '*' or '_' or '~' or '=' or '^' || text.Place.Host == InlineHost.Heading;

    private static bool StartsAttributes(TextEscaper text, int at, bool mayHoldPair)
    {
        var scan = Braces.Scan(text.Text.AsSpan(at, Math.Min(Reach, text.Text.Length - at)), isDirective: false);
        return scan is { Outcome: ScanOutcome.Whole, IsExplicit: true }
            || text[at + 1] == ':'
            || (mayHoldPair && scan is { Outcome: not ScanOutcome.Whole, Length: > 1 })
            || (scan.Outcome == ScanOutcome.Unfinished && at + Reach < text.Text.Length);
    }
}
