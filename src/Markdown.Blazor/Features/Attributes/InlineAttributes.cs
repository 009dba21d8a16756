using Markdig.Syntax;
using MarkdownBlazor.Parsing;
using MarkdownBlazor.Parsing.Directives;
using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Parsing.Inlines;

namespace MarkdownBlazor.Features.Attributes;

/// <summary>Braces after an inline element, at the end of a heading, or at the start of a list item.</summary>
internal sealed class InlineAttributes(BraceTargets targets, bool onHeadings)
{
    private const int MostLists = 8;

    public bool Match(InlineScanner scanner)
    {
        var (start, isKramdown) = (scanner.Position, scanner.Peek(1) == ':');
        var followsElement = MayFollowElement(scanner, isKramdown);
        var startsItem = isKramdown && scanner.IsAtItemStart;
        var isInHeading = scanner.Leaf is HeadingBlock heading
            && (isKramdown || (onHeadings && !heading.IsSetext))
            && start > scanner.Start;
        if (!followsElement && !startsItem && !isInHeading) return false;

        var scan = Braces.Scan(scanner.Rest, isDirective: false);
        if (scan.Outcome != ScanOutcome.Whole || !scan.IsExplicit)
        {
            scanner.Spend(scan.Length);
            return scan.Outcome == ScanOutcome.Unfinished
                && scanner.Ending == LeafEnd.Cut
                && (scan.IsExplicit || scanner.Rest.Contains('=') || !scanner.Rest.Contains(' '))
                && scanner.HoldBack();
        }

        var end = start + scan.Length;
        var endsHeading = isInHeading && IsOnlyBraces(scanner.From(end));
        if (!followsElement && !startsItem && !endsHeading) return false;
        if (startsItem) end += scanner.From(end).Length - scanner.From(end).TrimStart(" \t\n").Length;
        else if (!followsElement) start = scanner.PlainStart + HeadingText(scanner).Length;

        var walker = scanner.Walker;
        return scanner.Add(new(TokenKind.Amendment, start, end, (Amendment)(builder =>
        {
            if (followsElement
                && builder.Last is ParentNode element
                && IsTarget(element, isKramdown, walker.Processor)
                && targets.Takes(element))
            {
                builder.Last = Apply(element);
            }
            else if (endsHeading && builder.Parent is { Construct: Construct.Heading } own && targets.Takes(own))
                builder.Parent = Apply(own);
            else if (startsItem
                && builder.Frames.FindLastIndex(frame => frame.Node.Construct == Construct.ListItem) is >= 0 and var item
                && targets.Takes(builder.Frames[item].Node))
            {
                builder.Frames[item] = builder.Frames[item] with { Node = Apply(builder.Frames[item].Node) };
            }
            else return false;
            return true;
        })));

        ParentNode Apply(ParentNode node) => targets.Apply(node, scan.Attributes, walker.Processor, walker.Report);
    }

    /// <summary>The plain text before a heading's braces, without the number signs that may close its line.</summary>
    private static ReadOnlySpan<char> HeadingText(InlineScanner scanner)
    {
        var text = scanner.Text.AsSpan(scanner.PlainStart..scanner.Position).TrimEnd(" \t");
        var isClosed = scanner.Leaf is HeadingBlock { IsSetext: false } && text.TrimEnd('#') is [.., ' ' or '\t'];
        return isClosed ? text.TrimEnd('#').TrimEnd(" \t") : text;
    }

    /// <summary>Emphasis markers are not paired yet, so the last word is the amendment's.</summary>
    private static bool MayFollowElement(InlineScanner scanner, bool isKramdown) =>
        scanner.PlainStart == scanner.Position && scanner.Tokens is [.., var last] && last.Kind switch
        {
            TokenKind.Node or TokenKind.Wrapped or TokenKind.Close or TokenKind.Amendment => true,
            TokenKind.Tag => isKramdown,
            TokenKind.Text => last.End - last.Start == 1 && "*_~=^".Contains(scanner.Peek(-1)),
            _ => false,
        };

    /// <summary>Kramdown's form follows any inline element, and so also HTML and components.</summary>
    private static bool IsTarget(ParentNode node, bool isKramdown, MarkdownProcessor processor) => node switch
    {
        _ when node.Attributes.Length >= RawTag.MaxAttributes => false,
        ElementNode { Construct: Construct.RawHtml } html => isKramdown && html.Tag.IsInline && processor.Policy.AllowsTag(html.Name),
        DirectiveNode directive => isKramdown && DirectiveHead.IsHandled(directive.Name, processor),
        ComponentNode => isKramdown,
        _ => BraceTargets.IsInline(node.Construct),
    };

    /// <summary>Several lists may end a heading. More than a few are prose, which also keeps this check cheap.</summary>
    private static bool IsOnlyBraces(ReadOnlySpan<char> rest)
    {
        for (var lists = 0;
            lists < MostLists
                && rest.TrimStart(" \t") is ['{', ..] next
                && Braces.Scan(next, isDirective: false) is { Outcome: ScanOutcome.Whole, IsExplicit: true } scan;
            lists++)
        {
            rest = next[scan.Length..];
        }
        return rest.IsEmpty;
    }
}
