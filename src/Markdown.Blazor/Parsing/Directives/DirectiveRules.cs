using MarkdownBlazor.Parsing.Html;
using MarkdownBlazor.Text;

namespace MarkdownBlazor.Parsing.Directives;

/// <summary>The grammar of directives. It makes <see cref="DirectiveNode"/>s, to which plugins then give a meaning.</summary>
internal static class DirectiveRules
{
    private const int LeafColons = 2;

    public static void InstallAll(MarkdownSyntax syntax, bool handlesHtmlNames)
    {
        InstallBlocks(syntax);
        syntax.Inlines.Add(':', TextDirective.Match);
        syntax.Directives = handlesHtmlNames ? DirectiveReach.AllAndHtml : DirectiveReach.All;
    }

    public static void InstallBlocks(MarkdownSyntax syntax)
    {
        if (syntax.Directives != DirectiveReach.None) return;

        syntax.Directives = DirectiveReach.ClaimedContainers;
        syntax.AddBlock(":", Open);
        syntax.AddHoldBack(IsUnfinished);
    }

    private static SyntaxBlock? Open(SyntaxLine line)
    {
        var colons = line.Text.RunLength();
        if (colons < LeafColons) return null;

        var isLeaf = colons == LeafColons;
        var head = DirectiveHead.Scan(line.Text[colons..], isLeaf ? null : name => TakesTitle(name, line));
        if (head.Outcome != ScanOutcome.Whole) return null;

        var processor = line.Run.Processor;
        var isClaimed = !isLeaf && processor.Syntax.ContainerNames.Contains(head.Name);
        if (processor.Syntax.Directives == DirectiveReach.ClaimedContainers && !isClaimed) return null;

        var mayStartSecret = isLeaf && line.Run.IsFindingSecrets && !DirectiveHead.IsHandled(head.Name, processor);
        if (mayStartSecret) return null;

        var label = head.Label is var (start, end) ? line.Rest[(colons + start)..(colons + end)].Trim() : default;
        if (isLeaf) return new LeafDirective(head, label) { IsOneLine = true };
        return new ContainerDirective(head, label, colons, isHandled: TakesTitle(head.Name, line)) { IsFenced = true };
    }

    private static bool TakesTitle(string name, SyntaxLine line)
    {
        var processor = line.Run.Processor;
        var parent = line.Parent is ContainerDirective directive ? processor.Components.FindCall(directive.Name) : null;
        return processor.Syntax.ContainerNames.Contains(name)
            || line.IsComponent(name)
            || parent?.FindFragment(name) is not null;
    }

    /// <summary>A container's head may grow until its line ends. A leaf is whole once its braces close.</summary>
    private static bool IsUnfinished(LastLine line)
    {
        if (line.IsWhole || line.Content is not [':', ':', ..] || line.Open is SyntaxLeaf { IsVerbatim: true }) return false;

        var colons = line.Content.RunLength();
        if (colons > LeafColons) return true;

        var outcome = DirectiveHead.Scan(line.Content[colons..], null).Outcome;
        var mayGoOn = line.Content[^1] != '}' || line.Processor.Syntax.Concealer is not null;
        return outcome == ScanOutcome.Unfinished || (outcome == ScanOutcome.Whole && mayGoOn);
    }
}
