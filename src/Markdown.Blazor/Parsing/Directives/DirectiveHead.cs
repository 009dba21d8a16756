using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;
using MarkdownBlazor.Tree;

namespace MarkdownBlazor.Parsing.Directives;

/// <summary>A block directive's line after its colons. The label's indexes are into that text.</summary>
internal readonly record struct DirectiveHead(
    ScanOutcome Outcome, string Name, (int Start, int End)? Label, ImmutableArray<NodeAttribute> Attributes)
{
    public static int NameLength(ReadOnlySpan<char> text)
    {
        var length = 0;
        while (length < text.Length && (Braces.IsNameCharacter(text[length]) || (length > 0 && text[length] is '-' or '_'))) length++;
        return length;
    }

    public static bool IsName(ReadOnlySpan<char> name) => name is [.., not ('-' or '_')];

    public static bool IsElement(string name, MarkdownProcessor processor) =>
        processor.Syntax.Directives == DirectiveReach.AllAndHtml
        && (HtmlTag.IsHtmlName(name.ToLowerInvariant()) || processor.Policy.AllowsTag(name.ToLowerInvariant()));

    /// <summary>Whether a component, a plugin or an HTML element answers to the name.</summary>
    public static bool IsHandled(string name, MarkdownProcessor processor) =>
        processor.Components.FindCall(name) is not null
        || processor.Syntax.DirectiveNames.Contains(name)
        || (processor.Syntax.Directives == DirectiveReach.AllAndHtml && HtmlTag.IsHtmlName(name.ToLowerInvariant()));

    /// <param name="text">The line after its colons.</param>
    /// <param name="takesTitle">Whether a name may follow a space, and be followed by a title.</param>
    public static DirectiveHead Scan(ReadOnlySpan<char> text, Func<string, bool>? takesTitle)
    {
        text = text.TrimEnd(" \t");
        var start = text.Length - text.TrimStart(" \t").Length;
        var at = start + NameLength(text[start..]);
        var head = new DirectiveHead(ScanOutcome.Invalid, text[start..at].ToString(), null, []);
        if (!IsName(head.Name)) return at == text.Length ? head with { Outcome = ScanOutcome.Unfinished } : head;
        var isLoose = takesTitle?.Invoke(head.Name) == true;
        if (start > 0 && !isLoose) return head;

        if (text[at..] is ['[', ..])
        {
            if (LabelLength(text[at..]) is not (> 0 and var length)) return head with { Outcome = ScanOutcome.Unfinished };
            head = head with { Label = (at + 1, at + length - 1) };
            at += length;
        }
        if (text[at..] is ['{', ..])
        {
            var scan = Braces.Scan(text[at..], isDirective: true);
            if (scan.Outcome != ScanOutcome.Whole) return head with { Outcome = scan.Outcome };
            head = head with { Attributes = scan.Attributes };
            at += scan.Length;
        }
        if (at == text.Length) return head with { Outcome = ScanOutcome.Whole };
        return isLoose && head.Label is null && text[at] is ' ' or '\t' ? WithTitle(head, text, at) : head;
    }

    private static DirectiveHead WithTitle(DirectiveHead head, ReadOnlySpan<char> text, int start)
    {
        var end = text.Length;
        if (text.LastIndexOf(" {") is var brace
            && brace >= start
            && Braces.Scan(text[(brace + 1)..], isDirective: true) is { Outcome: ScanOutcome.Whole } scan
            && brace + 1 + scan.Length == end && (scan.IsExplicit || scan.Attributes is [{ Name: "open" }]))
        {
            (head, end) = (head with { Attributes = head.Attributes.Merge(scan.Attributes) }, brace);
        }
        return head with { Outcome = ScanOutcome.Whole, Label = text[start..end].IsBlank() ? null : (start, end) };
    }

    private static int LabelLength(ReadOnlySpan<char> text)
    {
        for (var (i, depth) = (0, 0); i < text.Length; i++)
        {
            if (text[i] == '\\') i++;
            else if (text[i] == '[') depth++;
            else if (text[i] == ']' && --depth == 0) return i + 1;
        }
        return 0;
    }
}
