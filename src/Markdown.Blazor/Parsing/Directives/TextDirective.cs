using MarkdownBlazor.Binding;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Directives;

/// <summary><c>:name[label]{attributes}</c> in running text.</summary>
internal static class TextDirective
{
    private const int DeepestLabel = 32;

    public static bool Match(InlineScanner scanner)
    {
        var start = scanner.Position;
        if (scanner.Peek(-1) == '\n' && scanner.Peek(1) == ':' && scanner.Ending == LeafEnd.Closed) ReportBrokenBlock(scanner);
        if (scanner.Peek(-1) == ':' && start > scanner.PlainStart) return false;
        var length = DirectiveHead.NameLength(scanner.Rest[1..]);
        var (end, followsWord) = (start + 1 + length, char.IsLetterOrDigit(scanner.Peek(-1)));
        if (scanner.IsCutAt(end)) return !followsWord && MayBecomeHandled(scanner, scanner.Rest[1..].ToString()) && scanner.HoldBack();
        if (!DirectiveHead.IsName(scanner.Rest.Slice(1, length))
            || scanner.At(end) == ':'
            || (followsWord && scanner.At(end) is not ('[' or '{')))
        {
            return false;
        }

        var name = scanner.Text[(start + 1)..end];
        var isHandled = DirectiveHead.IsHandled(name, scanner.Processor);

        // Brackets after a name that nothing handles may well be an ordinary link.
        if (scanner.At(end) == '[' && (!isHandled || scanner.Ending != LeafEnd.Closed || MayClose(scanner.From(end))))
        {
            return scanner.Brackets.Open(
                end + 1,
                isHandled ? BracketKind.Owned : BracketKind.Link,
                (InlineScanner s, int first, ref int last) => Finish(s, name, first, ref last));
        }

        var last = end;
        var directive = Finish(scanner, name, start, ref last);
        if (directive is null) return isHandled && scanner.HoldBack();
        var isMeant = isHandled
            ? last > end || !followsWord
            : directive.Attributes.Any(attribute => attribute.Value.Length > 0)
                || (last > end && scanner.Processor.Components.FallbackCall is not null);
        return isMeant && scanner.AddNode(directive, last);
    }

    /// <summary>
    /// A line that starts like a block directive with a handled name has reached a paragraph, so its head cannot be read.
    /// </summary>
    private static void ReportBrokenBlock(InlineScanner scanner)
    {
        var colons = scanner.Rest.RunLength();
        var rest = scanner.Rest[colons..].TrimStart(' ');
        var name = rest[..DirectiveHead.NameLength(rest)].ToString();
        var isHandled = DirectiveHead.IsHandled(name, scanner.Processor) || scanner.Processor.Syntax.ContainerNames.Contains(name);
        if (!isHandled || scanner.Leaf is null) return;

        var message = $"This line is no call of {Notice.Quote(name)}, and shows as typed. "
            + $"Write {new string(':', colons)}{name}[label]{{key=\"value\"}} alone on it, with each bracket and quote closed.";
        scanner.Walker.Report(scanner.SpanOf(scanner.Position, scanner.Position + colons), DiagnosticCodes.UnpairedTag, message);
    }

    /// <summary>After a label that never closes, the name stands bare. The bound on depth keeps the search linear.</summary>
    private static bool MayClose(ReadOnlySpan<char> label)
    {
        for (var (at, depth) = (0, 0); at < label.Length; at++)
        {
            if (label[at] == '\\') at++;
            else if (label[at] == '`' || (label[at] == '[' && ++depth > DeepestLabel) || (label[at] == ']' && --depth == 0)) return true;
        }

        return false;
    }

    private static bool MayBecomeHandled(InlineScanner scanner, string start) =>
        start.Length == 0
            ? char.IsWhiteSpace(scanner.Peek(-1))
            : DirectiveHead.IsHandled(start, scanner.Processor)
                || scanner.Processor.Components.Calls.Any(call => ComponentName.IsPrefix(start, call.Name))
                || scanner.Processor.Syntax.DirectiveNames.Any(name => ComponentName.IsPrefix(start, name));

    /// <summary>Reads the braces, if there are any. Returns null if a stream has stopped where they may still come.</summary>
    private static DirectiveNode? Finish(InlineScanner scanner, string name, int start, ref int end)
    {
        if (scanner.IsCutAt(end)) return null;
        var scan = scanner.At(end) == '{' ? Braces.Scan(scanner.From(end), isDirective: true) : default;
        if (scan.Outcome == ScanOutcome.Unfinished && scanner.Ending != LeafEnd.Closed) return null;
        if (scan.Outcome == ScanOutcome.Whole) end += scan.Length;
        else scanner.Spend(scan.Length);
        return new(name, CallForm.Text) { Span = scanner.SpanOf(start, end), Attributes = scan.Attributes };
    }
}
