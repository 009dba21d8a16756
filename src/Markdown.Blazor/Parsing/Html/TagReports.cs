using MarkdownBlazor.Binding;
using MarkdownBlazor.Tree;
using MarkdownBlazor.Writing.Markdown;

namespace MarkdownBlazor.Parsing.Html;

/// <summary>The diagnostics for text that looks like a call and is not one, each with its fix.</summary>
internal readonly struct TagReports(BlockWalker walker)
{
    private ComponentMap Components => walker.Processor.Components;

    /// <summary>A start tag that cannot be read, if it has a component's name or nearly so.</summary>
    public void Malformed(TagScan scan, ReadOnlySpan<char> text, SourceSpan span)
    {
        var line = text.IndexOf('\n') is >= 0 and var end ? text[..end] : text;
        var looksLikeCall = line.Contains('=') || line.Contains('>') || (scan.Attributes.IsEmpty && ComponentName.IsMixedCase(scan.Name));
        if (!looksLikeCall || !IsKnownOrNear(scan.Name)) return;

        var fault = scan.Outcome == ScanOutcome.Unfinished || text[scan.Length..].TrimStart(" \t") is ['\n', ..]
            ? "is never finished with '>'. Close its quotes, and end it with '>' or '/>'"
            : $"cannot be read from {Notice.Quote(text[scan.Length..Math.Min(text.Length, scan.Length + 20)].ToString())} on. "
                + "Write each attribute as name=\"value\", with a space before it";
        walker.Report(span, DiagnosticCodes.UnpairedTag, $"The tag <{(scan.IsEnd ? "/" : "")}{scan.Name}> {fault}.");
    }

    /// <summary>A start tag with no end that shows as typed, if it is a slip for a component's name.</summary>
    public void Unpaired(RawTag start)
    {
        var looksLikeCall = start.IsBlock || !start.Attributes.IsEmpty || ComponentName.IsMixedCase(start.Name);
        if (!looksLikeCall || start.FollowsWord || Suggestion(start.Name) is not { Length: > 0 } suggestion) return;

        var message = $"No component is registered as {Notice.Quote(start.Name)}, so it shows as typed.{suggestion}";
        walker.Report(start.Span, DiagnosticCodes.UnknownTag, message);
    }

    public void Unclosed(RawTag start) => walker.Report(
        start.Span,
        DiagnosticCodes.UnpairedTag,
        $"<{start.Name}> is never closed. Write </{start.Name}> after its content, or <{start.Name} /> if it has none.");

    public void StrayEnd(RawTag end) => walker.Report(
        end.Span, DiagnosticCodes.UnpairedTag, $"No <{end.Name}> is open here. Remove this end tag, or start the call in the same block.");

    /// <summary>A capitalised tag that shows as HTML's element of that name, though it may be somebody's component.</summary>
    public void TakenForHtml(RawTag start, string element) => walker.Report(
        start.Span,
        DiagnosticCodes.UnknownTag,
        $"No component is registered as {Notice.Quote(start.Name)}, so it shows as HTML's <{element}>.{Suggestion(start.Name)}");

    public void CurlyQuotes(RawTag start) =>
        walker.Report(start.Span, DiagnosticCodes.BadValue, $"<{start.Name}> has a value in curly quotes. Write straight ones.");

    /// <summary>The attributes of an HTML tag that are no code. The others are reported.</summary>
    public ImmutableArray<NodeAttribute> WithoutCode(RawTag start)
    {
        if (!start.Habits.HasFlag(ValueHabits.Braces)) return start.Attributes;

        var kept = start.Attributes.RemoveAll(attribute => attribute.IsUnreadable || attribute is { Name: "style", Value: ['{', ..] });
        foreach (var code in start.Attributes.Except(kept))
        {
            var message = $"The value of {Notice.Quote(code.Name)} on <{start.Name}> is code, which is never run. Write it in quotes.";
            walker.Report(start.Span, DiagnosticCodes.RefusedAttribute, message);
        }

        return kept;
    }

    private bool IsKnownOrNear(string name) =>
        TagKinds.Of(name, walker.Processor) is TagKind.Component or TagKind.Claimed || Suggestion(name).Length > 0;

    /// <summary>Short names are near too many words.</summary>
    private string Suggestion(string name) =>
        name.Length < 4 || ComponentName.IsHtmlSpelling(name)
            ? ""
            : ComponentName.Suggest(name, Components.Calls.Select(call => call.Name));
}
